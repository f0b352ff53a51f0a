# Your own controller from one Java file, compared with the built-in ones.
duration: 60 s
warmup: 5 s
repetitions: 5

platoons:
  - size: 8
    leader: sinusoidal

faults: [{model: burst, probability: 0, meanDuration: 500 ms}]

variants:
  mine: {platoons.0.controller: {model: AgeAwareController.java, headway: 0.8 s}}
  Ploeg: {platoons.0.controller: ploeg}
  PATH CACC: {platoons.0.controller: cacc}

sweep:
  faults.0.probability: {from: 0, to: 0.6, step: 0.2}

figures:
  - {metric: platoon.spacing_error_rms_m, x: faults.0.probability, by: variant, label: RMS spacing error (m)}
