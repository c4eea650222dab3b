format: 1
materials:
  soft: {like: signal-wire, diameter: 3 mm, yieldRadius: 60 mm, hardening: 0.2}
parts:
  - {id: wall, box: [1, 0.02, 1], position: [0, 0.5, 0]}
  - {id: plug, sphere: 0.01, position: [1, 0.02, 0], mass: 10 g}
cables:
  - {id: trunk, material: soft, path: [[0, 0, 0], [0.5, 0, 0]], segments: 20, twist: 720}
  - {id: left, material: sensor-cable, path: [[0.5, 0, 0], [1, 0.02, 0]]}
  - {id: right, material: rope, path: [[0.25, 0, 0], [0.5, -0.03, 0], [1, -0.03, 0]]}
joints:
  - {id: splice, ends: [{cable: trunk, at: end}, {cable: left, at: start}]}
  - {id: fork, ends: [{cable: right, at: start}, {cable: trunk, at: 25 cm}]}
clips:
  - {id: k1, position: [0.1, 0, 0], direction: [2, 0, 0], diameter: 10 mm, part: wall, cable: trunk, kind: fix,
     pullOut: 40 N, slideForce: 2 N, reach: 20 mm, label: First clip, color: "#123"}
connectors:
  - {id: x1, plug: plug, direction: [0, 3, 0], socket: {position: [1, 0.4, 0], rotation: [0, 0, 90], part: wall},
     pullOut: 25 N, reach: 10 mm, angle: 45, label: Sensor, color: "#456"}
ties:
  - {id: t1, position: [0.7, -0.01, 0], cables: [left, right], label: Tie, color: "#789"}
