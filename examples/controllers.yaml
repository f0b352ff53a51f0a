title: Which of five controllers damp a leader's swings of speed?
duration: 60 s
warmup: 5 s

platoons:
  - size: 8
    speed: 100 km/h
    leader: {model: sinusoidal, amplitude: 10 km/h, frequency: 0.2 Hz, start: 5 s}

cam: {rate: 10 Hz, size: 200 B}

variants:
  ACC 0.3 s: {platoons.0.controller: {model: acc, headway: 0.3 s}}
  ACC 1.2 s: {platoons.0.controller: {model: acc, headway: 1.2 s}}
  PATH CACC: {platoons.0.controller: cacc, platoons.0.prediction: true}
  Ploeg: {platoons.0.controller: ploeg}
  Consensus: {platoons.0.controller: consensus}
  Flatbed: {platoons.0.controller: flatbed, platoons.0.prediction: true}

figures:
  - {metric: platoon.string_gain, label: Largest gain from car to car}
  - {metric: platoon.spacing_error_rms_m, label: RMS spacing error (m)}
