format: 1
name: Stiffness bench
description: >-
  Six samples, each 300 mm long and clamped level, from sewing thread to steel rod. Pull each tip down and let go, and
  compare the forces. Behind them a rope lies over a drum: friction holds 500 g against 300 g until you pull on it.

airDamping: 2   # so that the thread stops swinging soon

# The figures are typical of such parts, not measured. The steel's follow from E = 210 GPa and G = 81 GPa.
materials:
  thread: {kind: cable, diameter: 0.4 mm, massPerLength: 0.12 g/m, damping: 0.02,
           bendingStiffness: 2e-8, torsionStiffness: 2e-8, axialStiffness: 300}
  cord: {kind: cable, diameter: 4 mm, massPerLength: 10 g/m, damping: 0.02,
         bendingStiffness: 6e-5, torsionStiffness: 8e-5, axialStiffness: 8000}
  sensor-lead: {kind: cable, diameter: 5 mm, massPerLength: 35 g/m, damping: 0.02, minBendRadius: 20 mm,
                bendingStiffness: 0.0012, torsionStiffness: 0.0012, axialStiffness: 3e4}
  mains-cable: {kind: cable, diameter: 8 mm, massPerLength: 100 g/m, damping: 0.02, minBendRadius: 32 mm,
                bendingStiffness: 0.01, torsionStiffness: 0.008, axialStiffness: 1e5}
  air-hose: {kind: cable, diameter: 12 mm, massPerLength: 65 g/m, damping: 0.01, minBendRadius: 50 mm,
             bendingStiffness: 0.03, torsionStiffness: 0.02, axialStiffness: 2500}
  steel-rod: {kind: cable, diameter: 4 mm, massPerLength: 98.6 g/m, damping: 0.0005,
              bendingStiffness: 2.64, torsionStiffness: 2.04, axialStiffness: 2.64e6}
  rope: {kind: cable, diameter: 8 mm, massPerLength: 40 g/m, damping: 0.02, friction: 0.5,
         bendingStiffness: 2e-4, torsionStiffness: 4e-4, axialStiffness: 3e4}

parts:
  - {id: bench, label: Bench, box: [1.2, 0.8, 0.04], position: [0, 0, -0.02], color: "#cbb08a"}
  - {id: beam, label: Clamping beam, box: [0.62, 0.05, 0.05], position: [-0.24, 0.125, 0.36], color: "#c2c6cb", finish: cast}
  - {id: left-post, label: Post, box: [0.04, 0.04, 0.335], position: [-0.52, 0.125, 0.1675], color: "#27496b", finish: paint}
  - {id: right-post, label: Post, box: [0.04, 0.04, 0.335], position: [0.04, 0.125, 0.1675], color: "#27496b", finish: paint}
  - {id: stand, label: Drum stand, box: [0.08, 0.03, 0.6], position: [0.36, 0.245, 0.3], color: "#27496b", finish: paint}
  - {id: drum, label: Drum, cylinder: {radius: 0.08, length: 0.16}, position: [0.36, 0.15, 0.52], rotation: [90, 0, 0],
     friction: 0.5, color: "#c2c6cb", finish: cast}
  - {id: flange, label: Drum flange, cylinder: {radius: 0.1, length: 0.008}, position: [0.36, 0.066, 0.52], rotation: [90, 0, 0],
     color: "#3a3e45", finish: paint}
  - {id: heavy, label: 500 g weight, cylinder: {radius: 0.02, length: 0.048}, position: [0.276, 0.15, 0.226], mass: 0.5,
     color: "#d8b765", finish: metal}
  - {id: light, label: 300 g weight, cylinder: {radius: 0.017, length: 0.04}, position: [0.444, 0.15, 0.23], mass: 0.3,
     color: "#d8b765", finish: metal}

cables:
  - {id: thread, label: Sewing thread, material: thread, color: "#212327", segments: 40,
     path: [[-0.465, 0.1, 0.36], [-0.465, -0.2, 0.36]], holds: [{id: thread-clamp, at: start, kind: clamp, part: beam}]}
  - {id: cord, label: Braided cord, material: cord, color: "#c62828", segments: 40,
     path: [[-0.375, 0.1, 0.36], [-0.375, -0.2, 0.36]], holds: [{id: cord-clamp, at: start, kind: clamp, part: beam}]}
  - {id: sensor-lead, label: Sensor lead, material: sensor-lead, color: "#f4c20d", segments: 30,
     path: [[-0.285, 0.1, 0.36], [-0.285, -0.2, 0.36]], holds: [{id: sensor-lead-clamp, at: start, kind: clamp, part: beam}]}
  - {id: mains-cable, label: Mains cable, material: mains-cable, color: "#ff6a13", segments: 24,
     path: [[-0.195, 0.1, 0.36], [-0.195, -0.2, 0.36]], holds: [{id: mains-cable-clamp, at: start, kind: clamp, part: beam}]}
  - {id: air-hose, label: Air hose, material: air-hose, color: "#1f9fd0", segments: 20,
     path: [[-0.105, 0.1, 0.36], [-0.105, -0.2, 0.36]], holds: [{id: air-hose-clamp, at: start, kind: clamp, part: beam}]}
  - {id: steel-rod, label: Steel rod, material: steel-rod, color: "#dfe2e6", finish: metal, segments: 12,
     path: [[-0.015, 0.1, 0.36], [-0.015, -0.2, 0.36]], holds: [{id: steel-rod-clamp, at: start, kind: clamp, part: beam}]}
  - id: rope
    label: Rope
    material: rope
    color: "#2e9e6b"
    segments: 64
    holds:
      - {id: heavy-eye, at: start, kind: pin, part: heavy}
      - {id: light-eye, at: end, kind: pin, part: light}
    path: [
      [0.276, 0.15, 0.25], [0.2752, 0.15, 0.52], [0.2781, 0.15, 0.5419], [0.2866, 0.15, 0.5624],
      [0.3, 0.15, 0.58], [0.3176, 0.15, 0.5934], [0.3381, 0.15, 0.6019], [0.36, 0.15, 0.6048],
      [0.3819, 0.15, 0.6019], [0.4024, 0.15, 0.5934], [0.42, 0.15, 0.58], [0.4334, 0.15, 0.5624],
      [0.4419, 0.15, 0.5419], [0.4448, 0.15, 0.52], [0.444, 0.15, 0.25]]
