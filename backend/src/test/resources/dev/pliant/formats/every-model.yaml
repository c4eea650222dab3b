format: 1
materials:
  duct: {like: rope, maxStretch: 20 %, maxJointAngle: 45, maxJointTwist: 5, section: {shape: polygon, sides: 6}}
  strap: {like: rope, minBendRadius: 0.2, section: {shape: flat, width: 80 mm}}
cables:
  - {id: air, material: duct, model: chaintube, path: [[0, 1, 0], [1, 1, 0]], segments: 10, twist: 40}
  - {id: water, material: strap, model: chaintube, gravity: false, contact: false, path: [[0, 2, 0], [1, 2, 0]]}
  - id: trunk
    material: rope
    model: kinematic
    path: [[0, 0, 0], [0.2, 0, 0]]
    holds: [{id: root, at: start, kind: clamp}, {id: rest, at: 0.05, kind: pin}]
    loads: [{at: end, mass: 20 g}]
  - {id: twig, material: rope, model: kinematic, path: [[0.1, 0, 0], [0.1, 0.4, 0]], segments: 8}
  - {id: lead, material: strap, path: [[0.2, 0, 0], [1, 0, 0]]}
joints:
  - {id: fork, ends: [{cable: twig, at: start}, {cable: trunk, at: 0.1}]}
