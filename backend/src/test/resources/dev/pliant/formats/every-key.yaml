$schema: scene.schema.json
format: 1
name: Every key
description: Uses each key of the format at least once.
gravity: [0, 0, -1.62]
timeStep: 5 ms
airDamping: 2
sleep: false
gripForce: 80 N
materials:
  lead:
    kind: cable
    diameter: 8 mm
    massPerLength: 100 g/m
    bendingStiffness: 0.02
    torsionStiffness: 0.015
    axialStiffness: 100 kN
    damping: 1 ms
    friction: 0.3
    minBendRadius: 4 cm
parts:
  - {id: ball, sphere: 0.1, position: [1, 0, 0], mass: 2}
  - {id: bench, box: [2, 1, 40 mm], friction: 0.7, label: Work bench, color: "#A1B2C3", finish: metal}
  - {id: drum, cylinder: {radius: 0.05, length: 0.4}, rotation: [90, 0, 0]}
  - {id: plates, mesh: {file: two-plates.stl, unit: mm}}
cables:
  - id: sensor
    material: lead
    model: rod
    path: [[0, 0, 0], [1, 0, 0]]
    length: 1.2
    segments: 60
    restShape: path
    selfContact: false
    label: Sensor lead
    color: "#f80"
    finish: rubber
    holds:
      - {id: root, at: start, kind: clamp, position: [0, 0, 0.01], direction: [0, 0, 2]}
      - {id: tip, at: end, kind: pin, part: ball}
    loads: [{at: 30 cm, mass: 0.1, force: [0, 1, 0]}]
moves:
  - {target: root, from: 1, to: 2, translate: [0, 0, 0.1], turn: {axis: [2, 0, 0], degrees: 720}}
