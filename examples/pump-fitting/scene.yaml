format: 1
name: Pump fitting
description: >-
  Drag the red pump under the cross member to the ring in its yellow cradle, then drag its plug to the orange socket.
  The lead stands taller than the gap: rigid, as in CAD, it would collide. Watch it bend past.

airDamping: 1.5

parts:
  - {id: rails, label: Chassis rails, mesh: {file: rails.glb}, finish: paint}
  - {id: cross-member, label: Cross member, mesh: {file: cross-member.glb}, finish: paint}
  - {id: tray, label: Undertray, mesh: {file: tray.glb}, finish: cast}
  - {id: pipes, label: Brake and fuel pipes, mesh: {file: pipes.glb}, finish: metal}
  - {id: cradle, label: Cradle, mesh: {file: cradle.glb}, finish: paint}
  - {id: controller, label: Pump controller, mesh: {file: controller.glb}, finish: plastic}
  - {id: pump, label: Pump, mesh: {file: pump.glb}, finish: paint, mass: 1 kg, friction: 0.3,
     position: [-0.17, -0.03, 0.0001]}
  - {id: plug, label: Plug, mesh: {file: plug.glb}, mass: 15 g, color: "#f07818",
     position: [-0.5374, 0.048, 0.0148], rotation: [0, 34.4, 160.6]}

cables:
  - id: lead
    label: Pump lead
    material: sensor-cable
    color: "#ff6a13"
    segments: 40
    holds:
      - {id: gland, at: start, kind: clamp, direction: [-0.342, 0, 0.94], part: pump}
      - {id: plug-boot, at: end, kind: clamp, direction: [-0.778, 0.274, -0.565], part: plug}
    path: [
      [-0.194, -0.03, 0.1018], [-0.1979, -0.0299, 0.111], [-0.2028, -0.0297, 0.1197], [-0.2086, -0.0294, 0.1279],
      [-0.2152, -0.0289, 0.1353], [-0.2226, -0.0283, 0.142], [-0.2306, -0.0275, 0.1479], [-0.2392, -0.0266, 0.153],
      [-0.2482, -0.0256, 0.1571], [-0.2576, -0.0245, 0.1604], [-0.2672, -0.0232, 0.1628], [-0.277, -0.0219, 0.1643],
      [-0.2869, -0.0205, 0.1649], [-0.2967, -0.0189, 0.1648], [-0.3066, -0.0174, 0.1639], [-0.3163, -0.0157, 0.1624],
      [-0.3259, -0.014, 0.1601], [-0.3353, -0.0122, 0.1573], [-0.3446, -0.0104, 0.154], [-0.3536, -0.0086, 0.1502],
      [-0.3625, -0.0066, 0.146], [-0.3711, -0.0047, 0.1414], [-0.3796, -0.0027, 0.1365], [-0.3879, -0.0006, 0.1313],
      [-0.396, 0.0015, 0.1258], [-0.4039, 0.0036, 0.1202], [-0.4118, 0.0058, 0.1144], [-0.4195, 0.008, 0.1084],
      [-0.4271, 0.0103, 0.1024], [-0.4346, 0.0126, 0.0962], [-0.4421, 0.015, 0.09], [-0.4495, 0.0174, 0.0838],
      [-0.4569, 0.0198, 0.0776], [-0.4643, 0.0223, 0.0713], [-0.4717, 0.0249, 0.0651], [-0.4792, 0.0275, 0.059],
      [-0.4867, 0.0301, 0.0529], [-0.4942, 0.0328, 0.0469], [-0.5018, 0.0355, 0.041], [-0.5095, 0.0382, 0.0352],
      [-0.5172, 0.0409, 0.0295]]

connectors:
  - {id: seat, label: Pump in its cradle, plug: pump, direction: [1, 0, 0], pullOut: 30 N, reach: 10 mm, angle: 10,
     socket: {position: [0.135, 0, 0.0002], rotation: [0, 0, 0], part: cradle}}
  - {id: supply, label: Pump supply, plug: plug, direction: [0, 1, 0], reach: 20 mm, angle: 45,
     socket: {position: [-0.135, 0.15, 0.026], rotation: [0, 0, 90], part: controller}}
