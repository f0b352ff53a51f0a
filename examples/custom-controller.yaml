title: Your own controller from one Java file, against the built-in ones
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
  ACC: {platoons.0.controller: {model: acc, headway: 0.8 s}}

sweep:
  faults.0.probability: {from: 0, to: 0.6, step: 0.2}

figures:
  - name: comparison
    metric: platoon.string_gain
    label: Largest gain from car to car
    x: faults.0.probability
    xLabel: Share of CAMs lost in bursts
    by: variant
