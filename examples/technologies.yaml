title: 802.11p, 802.11bd, LTE-V2X and NR-V2X under one braking platoon
description: The platoon brakes in traffic, and all four meet the same fades.
# The default error curves are level with each other: see docs/sidelink.md.
duration: 30 s
warmup: 5 s
repetitions: 8

road: {lanes: 3, directions: 2, wander: 0.3 m}
traffic: {density: 50 /km, truckShare: 0.15, aroundPlatoons: 800 m, reservedLanes: [0]}

platoons:
  - size: 8
    speed: 100 km/h
    controller: {model: cacc, gap: 10 m}
    leader: {model: braking, deceleration: 6 m/s^2, start: 22 s}

cam: {size: 250 B}
metrics: {range: 800 m, link: [p.0, p.7]}

sweep:
  access: [ieee80211p, ieee80211bd, lte-v2x, nr-v2x]

figures:
  - {name: least-gap, metric: platoon.min_gap_m, label: Least gap (m), xLabel: Technology}
  - {name: leader-age, metric: platoon.leader_information_age_p99_s, label: "Age of the leader's information, p99 (s)", xLabel: Technology}
