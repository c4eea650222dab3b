format: 1
name: Control cabinet
description: >-
  The green branch shows the goal. Drag each of the others to the clip of its colour, then drag its plug to the socket
  of that colour. The yellow wire is solid copper, and keeps the bends that you give it.

airDamping: 1.5

# The figures that differ from the library's are typical of these sizes, not measured.
materials:
  main-bundle: {like: harness-bundle, diameter: 13 mm, massPerLength: 270 g/m, bendingStiffness: 0.01,
                torsionStiffness: 0.007}
  motor-cable: {like: harness-bundle, diameter: 8 mm, massPerLength: 100 g/m, bendingStiffness: 0.003,
                torsionStiffness: 0.002}
  data-cable: {like: sensor-cable, diameter: 4 mm, massPerLength: 20 g/m, bendingStiffness: 4.5e-4,
               torsionStiffness: 3e-4, minBendRadius: 16 mm}

parts:
  - {id: enclosure, label: Enclosure, mesh: {file: enclosure.glb}, finish: paint}
  - {id: door, label: Door, mesh: {file: door.glb}, finish: paint}
  - {id: plate, label: Mounting plate and DIN rails, mesh: {file: plate.glb}, finish: cast}
  - {id: ducts, label: Wiring ducts, mesh: {file: ducts.glb}, finish: plastic}
  - {id: gland, label: Gland and conduit, mesh: {file: gland.glb}, finish: plastic}
  - {id: switchgear, label: Breakers and power supply, mesh: {file: switchgear.glb}, finish: plastic}
  - {id: wiring, label: Fixed wiring, mesh: {file: wiring.glb}, finish: plastic}
  - {id: terminals, label: Terminal blocks, mesh: {file: terminals.glb}, finish: plastic}
  - {id: plc, label: PLC, mesh: {file: plc.glb}, finish: plastic}
  - {id: drive, label: Motor drive, mesh: {file: drive.glb}, finish: plastic}
  - {id: earth-bar, label: Earth bar, mesh: {file: earth-bar.glb}, finish: plastic}
  - {id: sensor-plug, label: Sensor plug, mesh: {file: plug.glb}, mass: 15 g, color: "#2e9e4f",
     position: [-0.215, -0.023, 0.016], rotation: [0, 0, 90]}
  - {id: data-plug, label: Data plug, mesh: {file: plug.glb}, mass: 15 g, color: "#1f6fd0",
     position: [-0.102, -0.0128, 0.008], rotation: [0, 0, 65.6]}
  - {id: motor-plug, label: Motor plug, mesh: {file: plug.glb}, mass: 15 g, color: "#f07818",
     position: [0.285, -0.3184, 0.0082], rotation: [0, 0.8, -32.7]}
  - {id: earth-plug, label: Earth plug, mesh: {file: plug.glb}, mass: 15 g, color: "#f4c20d",
     position: [0.1793, -0.1847, 0.0086], rotation: [0, 2.8, 102]}

cables:
  - id: trunk
    label: Trunk
    material: main-bundle
    color: "#26282c"
    finish: rubber
    segments: 12
    holds:
      - {id: entry, at: start, kind: clamp, direction: [0, 1, 0], part: gland}
    path: [[0, -0.432, 0.016], [0, -0.345, 0.013], [0, -0.3, 0.01], [0, -0.25, 0.01]]

  - id: sensor-lead
    label: Sensor branch
    material: sensor-cable
    color: "#2e9e4f"
    segments: 26
    holds:
      - {id: sensor-plug-boot, at: end, kind: clamp, direction: [0, 1, 0], part: sensor-plug}
    path: [
      [0, -0.25, 0.01], [-0.0116, -0.2457, 0.0091], [-0.0231, -0.2409, 0.0085], [-0.0345, -0.2359, 0.0081],
      [-0.0459, -0.2307, 0.0077], [-0.0572, -0.2255, 0.0074], [-0.0686, -0.2205, 0.0073], [-0.0802, -0.2158, 0.0073],
      [-0.0916, -0.2109, 0.0074], [-0.103, -0.2059, 0.0076], [-0.1143, -0.2006, 0.0078], [-0.1255, -0.1951, 0.008],
      [-0.1365, -0.1892, 0.008], [-0.1473, -0.183, 0.008], [-0.1579, -0.1764, 0.0081], [-0.1681, -0.1692, 0.0082],
      [-0.1777, -0.1613, 0.0084], [-0.1867, -0.1527, 0.0086], [-0.1948, -0.1432, 0.0087], [-0.202, -0.133, 0.0089],
      [-0.208, -0.1221, 0.009], [-0.2127, -0.1105, 0.009], [-0.2154, -0.0984, 0.0101], [-0.2164, -0.0861, 0.0119],
      [-0.2161, -0.0738, 0.0138], [-0.2155, -0.0614, 0.0153], [-0.215, -0.049, 0.016]]

  - id: data-lead
    label: Data branch
    material: data-cable
    color: "#1f6fd0"
    segments: 26
    holds:
      - {id: data-plug-boot, at: end, kind: clamp, direction: [0.413, 0.911, 0], part: data-plug}
    path: [
      [0, -0.25, 0.01], [-0.0075, -0.2419, 0.0089], [-0.0161, -0.2348, 0.0081], [-0.0257, -0.2292, 0.0075],
      [-0.036, -0.225, 0.0071], [-0.0467, -0.2218, 0.007], [-0.0575, -0.219, 0.007], [-0.0681, -0.2158, 0.0071],
      [-0.0785, -0.2116, 0.007], [-0.0882, -0.2062, 0.0069], [-0.0973, -0.1998, 0.0066], [-0.1056, -0.1924, 0.0062],
      [-0.113, -0.1841, 0.0059], [-0.1194, -0.1749, 0.0055], [-0.1247, -0.1651, 0.0053], [-0.1288, -0.1548, 0.0051],
      [-0.1318, -0.1441, 0.005], [-0.1337, -0.1331, 0.0051], [-0.1345, -0.122, 0.0053], [-0.1343, -0.1108, 0.0055],
      [-0.1331, -0.0998, 0.0059], [-0.1312, -0.0888, 0.0063], [-0.1285, -0.078, 0.0068], [-0.1252, -0.0674, 0.0072],
      [-0.1214, -0.0569, 0.0076], [-0.1172, -0.0466, 0.0079], [-0.1127, -0.0364, 0.008]]

  - id: motor-lead
    label: Motor branch
    material: motor-cable
    color: "#ff6a13"
    segments: 20
    holds:
      - {id: motor-plug-boot, at: end, kind: clamp, direction: [0.841, -0.54, -0.014], part: motor-plug}
    path: [
      [0, -0.25, 0.01], [0.0129, -0.2441, 0.0084], [0.0262, -0.2389, 0.0071], [0.0397, -0.2347, 0.006],
      [0.0536, -0.2316, 0.0051], [0.0677, -0.2296, 0.0044], [0.0819, -0.2287, 0.004], [0.0962, -0.2291, 0.004],
      [0.1103, -0.2307, 0.0041], [0.1243, -0.2333, 0.0045], [0.1381, -0.2371, 0.0051], [0.1515, -0.2417, 0.0059],
      [0.1646, -0.2472, 0.0067], [0.1775, -0.2533, 0.0076], [0.1901, -0.2599, 0.0084], [0.2025, -0.2669, 0.0089],
      [0.2148, -0.2741, 0.0091], [0.227, -0.2815, 0.0092], [0.2391, -0.289, 0.009], [0.2511, -0.2966, 0.0088],
      [0.2631, -0.3043, 0.0086]]

  - id: earth-wire
    label: Earth wire
    material: copper-wire
    color: "#e3c414"
    restShape: path
    segments: 28
    holds:
      - {id: earth-plug-boot, at: end, kind: clamp, direction: [-0.208, 0.977, -0.049], part: earth-plug}
    path: [
      [0, -0.345, 0.013], [0.0134, -0.344, 0.0106], [0.0268, -0.3432, 0.0105], [0.0402, -0.3428, 0.0096],
      [0.0536, -0.3423, 0.0084], [0.067, -0.3423, 0.0069], [0.0801, -0.3447, 0.0056], [0.0923, -0.3504, 0.0047],
      [0.1035, -0.3577, 0.0036], [0.1148, -0.365, 0.0029], [0.127, -0.3706, 0.0023], [0.14, -0.3741, 0.0018],
      [0.1532, -0.3763, 0.0017], [0.1667, -0.377, 0.0017], [0.18, -0.3754, 0.0016], [0.1923, -0.3699, 0.0017],
      [0.2028, -0.3615, 0.0017], [0.2112, -0.351, 0.0016], [0.2171, -0.3389, 0.0016], [0.2184, -0.3255, 0.0017],
      [0.2165, -0.3122, 0.0018], [0.2132, -0.2992, 0.0019], [0.2092, -0.2864, 0.0022], [0.2053, -0.2735, 0.0027],
      [0.2014, -0.2607, 0.0039], [0.1971, -0.2481, 0.0058], [0.1925, -0.2356, 0.0079], [0.188, -0.2231, 0.0097],
      [0.1847, -0.2101, 0.0099]]

joints:
  - {id: earth-breakout, ends: [{cable: trunk, at: 87.1 mm}, {cable: earth-wire, at: start}]}
  - id: fork
    ends: [{cable: trunk, at: end}, {cable: sensor-lead, at: start}, {cable: data-lead, at: start},
           {cable: motor-lead, at: start}]

clips:
  - {id: trunk-clip, label: Trunk clip, cable: trunk, part: plate, diameter: 13 mm, kind: fix, pullOut: 80 N,
     position: [0, -0.29, 0.01], direction: [0, 1, 0]}
  - {id: sensor-clip-1, label: First sensor clip, cable: sensor-lead, part: plate, diameter: 5 mm,
     position: [-0.135, -0.19, 0.008], direction: [-0.88, 0.47, 0], color: "#14602c"}
  - {id: sensor-clip-2, label: Second sensor clip, cable: sensor-lead, part: plate, diameter: 5 mm,
     position: [-0.208, -0.122, 0.009], direction: [-0.38, 0.92, 0], color: "#14602c"}
  - {id: data-clip, label: Data clip, cable: data-lead, part: plate, diameter: 4 mm,
     position: [-0.068, -0.135, 0.009], direction: [0.55, 0.83, 0], color: "#0f4596"}
  - {id: motor-clip, label: Motor clip, cable: motor-lead, part: plate, diameter: 8 mm,
     position: [0.118, -0.155, 0.009], direction: [0.57, 0.82, 0], color: "#b84300"}
  - {id: earth-clip, label: Earth clip, cable: earth-wire, part: plate, diameter: 4 mm,
     position: [0.15, -0.33, 0.009], direction: [0.98, 0.2, 0], color: "#a37f00"}

connectors:
  - {id: sensor-connector, label: Sensor socket, plug: sensor-plug, direction: [0, 1, 0], reach: 20 mm, angle: 45,
     socket: {position: [-0.215, -0.023, 0.016], rotation: [0, 0, 90], part: terminals}}
  - {id: data-connector, label: PLC socket, plug: data-plug, direction: [0, 1, 0], reach: 20 mm, angle: 45,
     socket: {position: [-0.02, -0.023, 0.016], rotation: [0, 0, 90], part: plc}}
  - {id: motor-connector, label: Drive socket, plug: motor-plug, direction: [0, 1, 0], reach: 20 mm, angle: 45,
     socket: {position: [0.15, -0.023, 0.016], rotation: [0, 0, 90], part: drive}}
  - {id: earth-connector, label: Earth socket, plug: earth-plug, direction: [0, 1, 0], reach: 20 mm, angle: 45,
     socket: {position: [0.246, -0.163, 0.016], rotation: [0, 0, 90], part: earth-bar}}

ties:
  - {id: tie, label: Cable tie, position: [-0.074, -0.219, 0.009], cables: [sensor-lead, data-lead]}
