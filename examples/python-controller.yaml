title: Your own controller from one Python file, at three headways under loss
# It needs Python 3.
duration: 60 s
warmup: 5 s
repetitions: 3

platoons:
  - size: 8
    leader: sinusoidal
    controller: {model: age_aware.py, headway: 0.8 s, trust: 1 s}

faults: [{model: burst, probability: 0, meanDuration: 500 ms}]

sweep:
  platoons.0.controller.headway: [0.6 s, 0.8 s, 1 s]
  faults.0.probability: [0, 0.3, 0.6]

figures:
  - name: comparison
    metric: platoon.string_gain
    label: Largest gain from car to car
    x: faults.0.probability
    xLabel: Share of CAMs lost in bursts
    by: platoons.0.controller.headway
