format: 1
name: Twist and loop
description: >-
  Grab the slack cable close to one clamp and twist it. After a turn or two it swings out and throws a loop; go on, and
  the loop winds round itself. Watch the stripe and the bend radius, then let go.

# The figures are typical of an 8 mm mains cable, not measured.
materials:
  mains-cable: {kind: cable, diameter: 8 mm, massPerLength: 100 g/m, friction: 0.3, minBendRadius: 32 mm,
                bendingStiffness: 0.01, torsionStiffness: 0.012, axialStiffness: 1e5, damping: 0.02}

parts:
  - {id: bench, label: Bench, box: [0.9, 0.5, 0.04], position: [0, 0, -0.02], color: "#cbb08a"}
  - {id: left-post, label: Post, box: [0.04, 0.07, 0.46], position: [-0.31, 0, 0.23], color: "#27496b", finish: paint}
  - {id: right-post, label: Post, box: [0.04, 0.07, 0.46], position: [0.31, 0, 0.23], color: "#27496b", finish: paint}
  - {id: left-chuck, label: Clamp, cylinder: {radius: 0.02, length: 0.04}, position: [-0.27, 0, 0.42], rotation: [0, 90, 0],
     color: "#c2c6cb", finish: metal}
  - {id: right-chuck, label: Clamp, cylinder: {radius: 0.02, length: 0.04}, position: [0.27, 0, 0.42], rotation: [0, 90, 0],
     color: "#c2c6cb", finish: metal}

cables:
  - id: cable
    label: Mains cable
    material: mains-cable
    color: "#ff6a13"
    segments: 80
    holds:
      - {id: left, at: start, kind: clamp, direction: [1, 0, 0], part: left-chuck}
      - {id: right, at: end, kind: clamp, direction: [1, 0, 0], part: right-chuck}
    path: [
      [-0.25, 0, 0.42], [-0.2183, 0, 0.4149], [-0.1896, 0, 0.4004], [-0.1662, 0, 0.3783], [-0.149, 0, 0.3512],
      [-0.1374, 0, 0.3212], [-0.1301, 0, 0.2899], [-0.125, 0, 0.2582], [-0.1199, 0, 0.2264], [-0.1126, 0, 0.1951],
      [-0.101, 0, 0.1651], [-0.0838, 0, 0.138], [-0.0604, 0, 0.116], [-0.0317, 0, 0.1014], [0, 0, 0.0963],
      [0.0317, 0, 0.1014], [0.0604, 0, 0.116], [0.0838, 0, 0.138], [0.101, 0, 0.1651], [0.1126, 0, 0.1951],
      [0.1199, 0, 0.2264], [0.125, 0, 0.2582], [0.1301, 0, 0.2899], [0.1374, 0, 0.3212], [0.149, 0, 0.3512],
      [0.1662, 0, 0.3783], [0.1896, 0, 0.4004], [0.2183, 0, 0.4149], [0.25, 0, 0.42]]
