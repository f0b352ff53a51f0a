title: Joining, changing lane and leaving, over a lossy radio
duration: 150 s

platoons:
  - size: 4
    controller: {model: cacc, gap: 5 m, xi: 2, omegaN: 1}
    manoeuvres:
      - {model: join, at: 5 s, lane: 2, behind: 100 m}
      - {model: lane-change, at: 70 s, lane: 1}
      - {model: leave, at: 90 s, member: 2, lane: 0}

faults: [{model: loss, probability: 0.3}]
record: [replay]
