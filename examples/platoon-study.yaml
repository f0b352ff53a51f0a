title: How close can a platoon in traffic drive, and at what power?
description: A whole study, under independent and under correlated shadowing.
# It takes about a minute on two cores. The figure in the README has --set repetitions=60.
duration: 30 s
warmup: 2 s
repetitions: 8

road: {lanes: 3, directions: 2, wander: 0.3 m}
traffic: {density: 60 /km, truckShare: 0.15, aroundPlatoons: 500 m, reservedLanes: [0]}

platoons:
  - size: 8
    speed: 100 km/h
    controller: {model: cacc}
    leader: {model: braking, deceleration: 6 m/s^2, start: 22 s}

metrics: {range: 300 m, link: [p.0, p.7]}

sweep:
  platoons.0.controller.gap: {from: 5 m, to: 25 m, step: 10 m}
  radio.txPower: [0 dBm, 5 dBm, 10 dBm]
  channel.shadowing: [independent, correlated]

figures:
  - name: leader-age
    metric: platoon.leader_age_p90_s
    x: platoons.0.controller.gap
    xLabel: Gap (m)
    by: channel.shadowing
    label: Leader's age, p90 (s)
    log: true
  - name: least-gap
    metric: platoon.min_gap_m
    x: platoons.0.controller.gap
    xLabel: Gap (m)
    by: channel.shadowing
    label: Least gap (m)
  - name: crashes # A gap is safe where its curve is at 0.
    metric: collisions
    x: platoons.0.controller.gap
    xLabel: Gap (m)
    by: channel.shadowing
    label: Crashes per run
  - name: gap-error
    kind: heatmap
    metric: platoon.spacing_error_peak_m
    x: platoons.0.controller.gap
    xLabel: Gap
    by: radio.txPower
    label: Peak spacing error (m)
  - name: age-tail
    kind: tail
    metric: data_age
    where: {platoons.0.controller.gap: 15 m}
