format: 1
name: Twist and loop
description: >-
  Grab the slack lead about a quarter of the way along and twist it. It swings out, and in three turns throws a loop.
  Watch the stripe and the bend radius, then let go.

airDamping: 1.5

# The figures are typical of an 8 mm braided lead, not measured.
materials:
  braided-lead: {kind: cable, diameter: 8 mm, massPerLength: 30 g/m, friction: 0.3, minBendRadius: 28 mm,
                 bendingStiffness: 0.001, torsionStiffness: 0.0016, axialStiffness: 3e4, damping: 0.02}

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
    label: Braided lead
    material: braided-lead
    color: "#ff6a13"
    segments: 80
    holds:
      - {id: left, at: start, kind: clamp, direction: [1, 0, 0], part: left-chuck}
      - {id: right, at: end, kind: clamp, direction: [1, 0, 0], part: right-chuck}
    path: [
      [-0.25, 0, 0.42], [-0.2388, 0, 0.4189], [-0.2279, 0, 0.416], [-0.2177, 0, 0.4114], [-0.2082, 0, 0.4054],
      [-0.1995, 0, 0.3983], [-0.1916, 0, 0.3902], [-0.1845, 0, 0.3815], [-0.1782, 0, 0.3721], [-0.1727, 0, 0.3623],
      [-0.1678, 0, 0.3522], [-0.1634, 0, 0.3419], [-0.1595, 0, 0.3313], [-0.1561, 0, 0.3206], [-0.153, 0, 0.3098],
      [-0.1501, 0, 0.2989], [-0.1475, 0, 0.288], [-0.145, 0, 0.277], [-0.1425, 0, 0.266], [-0.1401, 0, 0.255],
      [-0.1376, 0, 0.2441], [-0.1349, 0, 0.2331], [-0.1321, 0, 0.2223], [-0.129, 0, 0.2114], [-0.1256, 0, 0.2007],
      [-0.1218, 0, 0.1901], [-0.1176, 0, 0.1797], [-0.1129, 0, 0.1695], [-0.1077, 0, 0.1595], [-0.1019, 0, 0.1499],
      [-0.0954, 0, 0.1406], [-0.0884, 0, 0.1319], [-0.0807, 0, 0.1237], [-0.0723, 0, 0.1161], [-0.0634, 0, 0.1093],
      [-0.0538, 0, 0.1034], [-0.0437, 0, 0.0984], [-0.0332, 0, 0.0944], [-0.0223, 0, 0.0915], [-0.0112, 0, 0.0897],
      [0, 0, 0.0891], [0.0112, 0, 0.0897], [0.0223, 0, 0.0915], [0.0332, 0, 0.0944], [0.0437, 0, 0.0984],
      [0.0538, 0, 0.1034], [0.0634, 0, 0.1093], [0.0723, 0, 0.1161], [0.0807, 0, 0.1237], [0.0884, 0, 0.1319],
      [0.0954, 0, 0.1406], [0.1019, 0, 0.1499], [0.1077, 0, 0.1595], [0.1129, 0, 0.1695], [0.1176, 0, 0.1797],
      [0.1218, 0, 0.1901], [0.1256, 0, 0.2007], [0.129, 0, 0.2114], [0.1321, 0, 0.2223], [0.1349, 0, 0.2331],
      [0.1376, 0, 0.2441], [0.1401, 0, 0.255], [0.1425, 0, 0.266], [0.145, 0, 0.277], [0.1475, 0, 0.288],
      [0.1501, 0, 0.2989], [0.153, 0, 0.3098], [0.1561, 0, 0.3206], [0.1595, 0, 0.3313], [0.1634, 0, 0.3419],
      [0.1678, 0, 0.3522], [0.1727, 0, 0.3623], [0.1782, 0, 0.3721], [0.1845, 0, 0.3815], [0.1916, 0, 0.3902],
      [0.1995, 0, 0.3983], [0.2082, 0, 0.4054], [0.2177, 0, 0.4114], [0.2279, 0, 0.416], [0.2388, 0, 0.4189],
      [0.25, 0, 0.42]]
