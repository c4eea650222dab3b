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
    segments: 65
    holds:
      - {id: gland, at: start, kind: clamp, direction: [0, -1, 0], part: fuse-box}
    path: [
      [-0.3, 0.318, 0.745], [-0.2987, 0.2962, 0.7455], [-0.2949, 0.2748, 0.747], [-0.2885, 0.2541, 0.7496],
      [-0.2797, 0.2344, 0.7528], [-0.2688, 0.2159, 0.7566], [-0.2558, 0.1988, 0.7607], [-0.2412, 0.1832, 0.7649],
      [-0.225, 0.169, 0.7688], [-0.2076, 0.1563, 0.772], [-0.1892, 0.1449, 0.7743], [-0.17, 0.1347, 0.7756],
      [-0.1501, 0.1256, 0.7764], [-0.1298, 0.1176, 0.7768], [-0.1092, 0.1106, 0.7771], [-0.0883, 0.1044, 0.7772],
      [-0.0672, 0.0989, 0.7775], [-0.0459, 0.094, 0.7778], [-0.0246, 0.0895, 0.7783], [-0.0031, 0.0855, 0.7789],
      [0.0183, 0.0817, 0.7795], [0.0398, 0.0781, 0.78], [0.0614, 0.0745, 0.7804], [0.0829, 0.0708, 0.7803],
      [0.1043, 0.067, 0.7796], [0.1257, 0.063, 0.778], [0.1469, 0.0585, 0.7751], [0.1676, 0.0536, 0.7706],
      [0.1878, 0.0483, 0.7641], [0.2068, 0.0424, 0.7553], [0.2249, 0.036, 0.7448], [0.242, 0.0292, 0.7331],
      [0.2582, 0.0218, 0.7206], [0.2738, 0.0139, 0.7076], [0.2889, 0.0053, 0.6944], [0.3035, -0.0039, 0.6811],
      [0.3179, -0.014, 0.668], [0.3319, -0.0248, 0.6554], [0.3457, -0.0366, 0.6433], [0.3594, -0.0492, 0.6318],
      [0.3728, -0.0628, 0.6213], [0.3859, -0.0773, 0.6117], [0.3987, -0.0928, 0.6032], [0.4111, -0.1091, 0.5958],
      [0.423, -0.1263, 0.5896], [0.4344, -0.1443, 0.5846], [0.4449, -0.163, 0.5807], [0.4547, -0.1823, 0.5779],
      [0.4635, -0.2022, 0.5761], [0.4712, -0.2226, 0.5751], [0.4778, -0.2434, 0.5747], [0.4831, -0.2645, 0.5746],
      [0.487, -0.286, 0.5746], [0.4895, -0.3076, 0.5746], [0.4906, -0.3294, 0.5747], [0.4904, -0.3512, 0.5751],
      [0.489, -0.373, 0.5759], [0.4865, -0.3946, 0.5773], [0.4832, -0.4161, 0.5792], [0.4791, -0.4373, 0.5819],
      [0.4743, -0.4584, 0.5851], [0.4691, -0.4792, 0.5889], [0.4636, -0.4999, 0.5932], [0.4578, -0.5204, 0.5979],
      [0.4519, -0.5408, 0.6027], [0.446, -0.5613, 0.6075]]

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
