format: 1
name: Engine bay
description: >-
  Route the orange cable from the fuse box to the battery, clear of the belt and the exhaust. Grab it anywhere, lay it
  in the brass-coloured guides, twist it and let go. Then pull on the coolant hose: it springs back to its moulded shape.

# The figures are typical of such parts, not measured.
materials:
  power-cable: {kind: cable, diameter: 13 mm, massPerLength: 0.38, friction: 0.8, minBendRadius: 40 mm,  # 35 mm² copper
                bendingStiffness: 0.02, torsionStiffness: 0.025, axialStiffness: 2e5, damping: 0.02}
  epdm-hose: {kind: cable, diameter: 38 mm, massPerLength: 1.25, friction: 0.9, minBendRadius: 60 mm,    # filled
              bendingStiffness: 0.6, torsionStiffness: 0.6, axialStiffness: 8000, damping: 0.02}

parts:
  - {id: body, label: Wings and front panel, mesh: {file: body.glb}, finish: paint}
  - {id: inner-wings, label: Inner wings and bulkhead, mesh: {file: inner-wings.glb}, finish: paint}
  - {id: trim, label: Bumper and undertray, mesh: {file: trim.glb}, finish: plastic}
  - {id: headlamps, label: Headlamps, mesh: {file: headlamps.glb}, finish: paint}
  - {id: tyres, label: Tyres, mesh: {file: tyres.glb}, finish: rubber}
  - {id: wheels, label: Wheels, mesh: {file: wheels.glb}, finish: metal}
  - {id: strut-mounts, label: Strut mounts, mesh: {file: strut-mounts.glb}, finish: metal}
  - {id: guides, label: Cable guides, mesh: {file: guides.glb}, finish: metal}
  - {id: engine, label: Engine and gearbox, mesh: {file: engine.glb}, finish: cast}
  - {id: cam-cover, label: Cam cover, mesh: {file: cam-cover.glb}, finish: paint}
  - {id: oil-cap, label: Oil filler cap, mesh: {file: oil-cap.glb}, finish: plastic}
  - {id: intake-manifold, label: Intake manifold, mesh: {file: intake-manifold.glb}, finish: cast}
  - {id: exhaust-manifold, label: Exhaust manifold, mesh: {file: exhaust-manifold.glb}, finish: cast}
  - {id: pulleys, label: Pulleys, mesh: {file: pulleys.glb}, finish: metal}
  - {id: belt, label: Drive belt, mesh: {file: belt.glb}, finish: rubber}
  - {id: alternator, label: Alternator, mesh: {file: alternator.glb}, finish: cast}
  - {id: radiator, label: Radiator, mesh: {file: radiator.glb}, finish: cast}
  - {id: fan-shroud, label: Fan shroud, mesh: {file: fan-shroud.glb}, finish: plastic}
  - {id: battery, label: Battery, mesh: {file: battery.glb}, finish: plastic}
  - {id: coolant-reservoir, label: Coolant reservoir, mesh: {file: coolant-reservoir.glb}, finish: plastic}
  - {id: air-box, label: Air filter box, mesh: {file: air-box.glb}, finish: plastic}
  - {id: fuse-box, label: Fuse box, mesh: {file: fuse-box.glb}, finish: plastic}

cables:
  - id: battery-cable
    label: Battery cable
    material: power-cable
    color: "#ff6a13"
    finish: plastic
    holds:
      - {id: gland, at: start, kind: clamp, direction: [0, -1, 0], part: fuse-box}
    path: [
      [-0.3, 0.318, 0.745], [-0.3005, 0.3124, 0.7451], [-0.3013, 0.3043, 0.7452], [-0.3014, 0.2949, 0.746],
      [-0.3, 0.285, 0.748], [-0.2975, 0.2752, 0.752], [-0.2941, 0.2648, 0.7576], [-0.2886, 0.2533, 0.7633],
      [-0.28, 0.24, 0.768], [-0.2676, 0.224, 0.7714], [-0.2522, 0.2059, 0.7742], [-0.2344, 0.1874, 0.7764],
      [-0.215, 0.17, 0.778], [-0.1935, 0.1534, 0.7787], [-0.1697, 0.1369, 0.7786], [-0.1448, 0.122, 0.7782],
      [-0.12, 0.11, 0.778], [-0.0956, 0.1022, 0.7781], [-0.0709, 0.0975, 0.7782], [-0.0458, 0.0941, 0.7782],
      [-0.02, 0.09, 0.778], [0.0068, 0.0851, 0.7775], [0.0344, 0.0803, 0.7767], [0.0623, 0.0754, 0.7758],
      [0.09, 0.07, 0.775], [0.1177, 0.0647, 0.7754], [0.1456, 0.0594, 0.7766], [0.1732, 0.0531, 0.7762],
      [0.2, 0.045, 0.772], [0.2262, 0.0348, 0.7631], [0.2519, 0.0231, 0.7508], [0.2766, 0.0098, 0.7361],
      [0.3, -0.005, 0.72], [0.3216, -0.0216, 0.701], [0.3419, -0.04, 0.6793], [0.3612, -0.0596, 0.6578],
      [0.38, -0.08, 0.64], [0.3988, -0.101, 0.6267], [0.4172, -0.1228, 0.6161], [0.4345, -0.1457, 0.6075],
      [0.45, -0.17, 0.6], [0.4641, -0.1963, 0.5935], [0.4769, -0.2244, 0.5885], [0.4875, -0.2527, 0.5847],
      [0.495, -0.28, 0.582], [0.4988, -0.3057, 0.5805], [0.4994, -0.3306, 0.5804], [0.4978, -0.3552, 0.581],
      [0.495, -0.38, 0.582], [0.4906, -0.4055, 0.5831], [0.4844, -0.4313, 0.5846], [0.4772, -0.4564, 0.5868],
      [0.47, -0.48, 0.59], [0.4621, -0.5033, 0.595], [0.4534, -0.5262, 0.6015], [0.4455, -0.5461, 0.6077],
      [0.44, -0.56, 0.612]]

  - id: coolant-hose
    label: Coolant hose
    material: epdm-hose
    color: "#1b1c1f"
    finish: rubber
    restShape: path
    segments: 32
    holds:
      - {id: engine-spigot, at: start, kind: clamp, part: engine}
      - {id: radiator-spigot, at: end, kind: clamp, part: radiator}
    path: [
      [0.165, -0.062, 0.652], [0.165, -0.105, 0.6513], [0.165, -0.15, 0.6493], [0.165, -0.19, 0.6464],
      [0.1629, -0.2215, 0.6436], [0.1566, -0.2421, 0.6413], [0.1465, -0.2611, 0.6389], [0.1328, -0.2778, 0.6363],
      [0.1161, -0.2915, 0.6336], [0.0971, -0.3016, 0.6309], [0.0765, -0.3079, 0.6281], [0.055, -0.31, 0.6253],
      [0, -0.31, 0.6184], [-0.065, -0.31, 0.6114], [-0.0816, -0.3116, 0.6099], [-0.0975, -0.3165, 0.6085],
      [-0.1122, -0.3243, 0.6073], [-0.1251, -0.3349, 0.6063], [-0.1357, -0.3478, 0.6055], [-0.1435, -0.3625, 0.6048],
      [-0.1484, -0.3784, 0.6044], [-0.15, -0.395, 0.6041], [-0.15, -0.41, 0.604]]
