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
      [-0.25, 0, 0.42], [-0.2388, 0, 0.4192], [-0.2278, 0, 0.4169], [-0.2172, 0, 0.4131], [-0.2071, 0, 0.4081],
      [-0.1977, 0, 0.402], [-0.189, 0, 0.3949], [-0.181, 0, 0.3869], [-0.1738, 0, 0.3782], [-0.1674, 0, 0.369],
      [-0.1616, 0, 0.3593], [-0.1566, 0, 0.3493], [-0.1522, 0, 0.3389], [-0.1483, 0, 0.3284], [-0.1449, 0, 0.3177],
      [-0.1419, 0, 0.3068], [-0.1392, 0, 0.2959], [-0.1368, 0, 0.2849], [-0.1346, 0, 0.2739], [-0.1324, 0, 0.2628],
      [-0.1303, 0, 0.2518], [-0.1281, 0, 0.2407], [-0.1258, 0, 0.2297], [-0.1233, 0, 0.2188], [-0.1205, 0, 0.2079],
      [-0.1173, 0, 0.1971], [-0.1137, 0, 0.1864], [-0.1096, 0, 0.176], [-0.1049, 0, 0.1657], [-0.0996, 0, 0.1558],
      [-0.0937, 0, 0.1463], [-0.087, 0, 0.1372], [-0.0797, 0, 0.1286], [-0.0716, 0, 0.1208], [-0.0629, 0, 0.1137],
      [-0.0535, 0, 0.1075], [-0.0436, 0, 0.1022], [-0.0332, 0, 0.098], [-0.0223, 0, 0.0949], [-0.0112, 0, 0.0931],
      [0, 0, 0.0925], [0.0112, 0, 0.0931], [0.0223, 0, 0.0949], [0.0332, 0, 0.098], [0.0436, 0, 0.1022],
      [0.0535, 0, 0.1075], [0.0629, 0, 0.1137], [0.0716, 0, 0.1208], [0.0797, 0, 0.1286], [0.087, 0, 0.1372],
      [0.0937, 0, 0.1463], [0.0996, 0, 0.1558], [0.1049, 0, 0.1657], [0.1096, 0, 0.176], [0.1137, 0, 0.1864],
      [0.1173, 0, 0.1971], [0.1205, 0, 0.2079], [0.1233, 0, 0.2188], [0.1258, 0, 0.2297], [0.1281, 0, 0.2407],
      [0.1303, 0, 0.2518], [0.1324, 0, 0.2628], [0.1346, 0, 0.2739], [0.1368, 0, 0.2849], [0.1392, 0, 0.2959],
      [0.1419, 0, 0.3068], [0.1449, 0, 0.3177], [0.1483, 0, 0.3284], [0.1522, 0, 0.3389], [0.1566, 0, 0.3493],
      [0.1616, 0, 0.3593], [0.1674, 0, 0.369], [0.1738, 0, 0.3782], [0.181, 0, 0.3869], [0.189, 0, 0.3949],
      [0.1977, 0, 0.402], [0.2071, 0, 0.4081], [0.2172, 0, 0.4131], [0.2278, 0, 0.4169], [0.2388, 0, 0.4192],
      [0.25, 0, 0.42]]
