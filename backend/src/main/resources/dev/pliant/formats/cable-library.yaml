# The materials that any scene may name. Stored scenes depend on these figures: add materials, but never change one.
method: >-
  None of these materials was measured. Unless its derivation says otherwise, each is a sum over round members (strands,
  insulation, jacket) that slide on each other freely, so a tightly made cable is stiffer. A member with the outer and
  inner diameters D and d has A = pi (D^2 - d^2) / 4 and I = pi (D^4 - d^4) / 64, and adds E I to the bending stiffness,
  2 G I to the torsion stiffness, E A to the axial stiffness and its density times A to the mass. Typical values of E and
  density: copper 117 GPa and 8900 kg/m^3 (G = 44 GPa), stainless steel 193 GPa and 7900 (G = 75 GPa), soft PVC 20 MPa
  and 1350, polyurethane 40 MPa and 1200, reinforced EPDM 7 MPa and 1200, PTFE 500 MPa and 2200; G = E / 3 for polymers.
  Damping, friction and the least bend radius are typical values, not calculated.
materials:
  signal-wire:
    derivation: >-
      Estimated. A 0.5 mm^2 vehicle wire: 19 copper strands of 0.18 mm in PVC from 0.9 to 1.6 mm. EI = 1.1e-4 (strands)
      + 5.8e-6 (PVC) N m^2; mass = 4.3 + 1.86 g/m.
    figures:
      kind: cable
      diameter: 1.6 mm
      massPerLength: 6.16 g/m
      bendingStiffness: 1.2e-4
      torsionStiffness: 9.0e-5
      axialStiffness: 57000
      damping: 5 ms
      friction: 0.5
      minBendRadius: 5 mm
  sensor-cable:
    derivation: >-
      Estimated. Four 0.34 mm^2 cores, each 42 copper strands of 0.1 mm in PVC from 0.75 to 1.4 mm, in a polyurethane
      jacket from 3.4 to 5 mm. EI = 9.6e-5 (strands) + 1.4e-5 (PVC) + 9.6e-4 (jacket) N m^2; mass = 11.7 + 5.93 + 12.7
      g/m.
    figures:
      kind: cable
      diameter: 5 mm
      massPerLength: 30.3 g/m
      bendingStiffness: 1.1e-3
      torsionStiffness: 7.2e-4
      axialStiffness: 1.5e5
      damping: 5 ms
      friction: 0.5
      minBendRadius: 25 mm
  copper-wire:
    derivation: >-
      Estimated. A 2.5 mm^2 installation wire that keeps its bends: solid copper of 1.78 mm in PVC to 3.4 mm. EI = 0.058
      (copper) + 1.2e-4 (PVC) N m^2; mass = 22.1 + 8.9 g/m. With a typical flow stress of 150 MPa, the core is fully
      plastic at a moment of 150 MPa x d^3 / 6 = 0.141 N m, so it yields at a radius of EI / 0.141 N m. The hardening is
      a typical tangent modulus of 2.3 GPa over E.
    figures:
      kind: cable
      diameter: 3.4 mm
      massPerLength: 31 g/m
      bendingStiffness: 0.058
      torsionStiffness: 0.043
      axialStiffness: 2.9e5
      damping: 5 ms
      friction: 0.5
      minBendRadius: 14 mm
      yieldRadius: 410 mm
      hardening: 0.02
  battery-lead:
    derivation: >-
      Estimated. A 25 mm^2 lead: 196 copper strands of 0.4 mm in PVC from 7 to 10 mm. EI = 0.029 (strands) + 7.5e-3
      (PVC) N m^2; mass = 219 + 54.1 g/m.
    figures:
      kind: cable
      diameter: 10 mm
      massPerLength: 273 g/m
      bendingStiffness: 0.036
      torsionStiffness: 0.027
      axialStiffness: 2.9e6
      damping: 5 ms
      friction: 0.5
      minBendRadius: 40 mm
  harness-bundle:
    derivation: >-
      Estimated. 24 of signal-wire, wrapped in PVC tape from 9.4 to 10 mm. EI = 2.7e-3 (strands) + 1.4e-4 (insulation) +
      2.2e-3 (tape) N m^2; mass = 103 + 44.5 + 12.3 g/m.
    figures:
      kind: cable
      diameter: 10 mm
      massPerLength: 160 g/m
      bendingStiffness: 5.0e-3
      torsionStiffness: 3.6e-3
      axialStiffness: 1.4e6
      damping: 5 ms
      friction: 0.5
      minBendRadius: 20 mm
  coolant-hose:
    derivation: >-
      Estimated. An empty hose of reinforced EPDM from 19 to 27 mm. I = 19700 mm^4 and A = 289 mm^2. Coolant would add
      300 g/m.
    figures:
      kind: cable
      diameter: 27 mm
      massPerLength: 347 g/m
      bendingStiffness: 0.14
      torsionStiffness: 0.092
      axialStiffness: 2000
      damping: 5 ms
      friction: 0.8
      minBendRadius: 110 mm
  braided-hose:
    derivation: >-
      Estimated. An empty PTFE liner from 6 to 8 mm under a braid of 144 stainless steel wires of 0.25 mm. EI = 0.069
      (liner) + 5.3e-3 (braid) N m^2; mass = 48.4 + 55.8 g/m. The braid is taken to be slack, so only the liner counts
      in the axial stiffness; under pressure such a hose is much stiffer in stretch and torsion.
    figures:
      kind: cable
      diameter: 9 mm
      massPerLength: 104 g/m
      bendingStiffness: 0.074
      torsionStiffness: 0.05
      axialStiffness: 11000
      damping: 5 ms
      friction: 0.3
      minBendRadius: 50 mm
  pneumatic-tube:
    derivation: >-
      Estimated. A polyurethane tube from 5 to 8 mm. I = 170 mm^4 and A = 30.6 mm^2.
    figures:
      kind: cable
      diameter: 8 mm
      massPerLength: 36.8 g/m
      bendingStiffness: 6.8e-3
      torsionStiffness: 4.5e-3
      axialStiffness: 1200
      damping: 5 ms
      friction: 0.6
      minBendRadius: 20 mm
  rope:
    derivation: >-
      Typical. A soft 10 mm polyester braid: fibres of 1380 kg/m^3 fill 63% of its section. Its stiffness comes from
      friction between fibres, so it is not calculated from them: a bending length of 90 mm is assumed, EI = weight per
      length x (90 mm)^3, and GJ is taken to equal EI. EA is an assumed 2 kN at 4% of stretch.
    figures:
      kind: cable
      diameter: 10 mm
      massPerLength: 68 g/m
      bendingStiffness: 4.9e-4
      torsionStiffness: 4.9e-4
      axialStiffness: 50000
      damping: 5 ms
      friction: 0.6
