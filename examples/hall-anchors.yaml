title: How old can a guided vehicle's data get, by the number of anchors?
description: >-
  The anchors act as one receiver. Each repetition is one drive through the hall, with link states, shadowing and
  fades of its own.
duration: 25 s
repetitions: 20

vehicleTypes:
  agv: {length: 1 m, width: 0.8 m, height: 1.3 m, antennaHeight: 1.35 m}
vehicles:
  - {id: agv, type: agv, x: 3 m, y: 6 m, speed: 1 m/s}

# So little power leaves one anchor a mean SNR near 7 dB, as a far larger hall or a far faster link would.
radio: {frequency: 3.75 GHz, txPower: -36 dBm}
channel: industrial-hall
cam: {rate: 20 Hz, size: 100 B}
metrics: {range: 30 m, binWidth: 5 m, deadline: 120 ms, link: [agv, a.1]}

receiverGroups:
  - {lead: a.1, antennas: [a.*]}

variants:
  1 anchor:
    roadsideUnits:
      - {id: a.1, x: 13 m, y: 0 m, antennaHeight: 4 m}
  2 anchors:
    roadsideUnits:
      - {id: a.1, x: 13 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.2, x: 17 m, y: 12 m, antennaHeight: 4 m}
  4 anchors:
    roadsideUnits:
      - {id: a.1, x: 13 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.2, x: 17 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.3, x: 5 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.4, x: 25 m, y: 0 m, antennaHeight: 4 m}
  12 anchors:
    roadsideUnits:
      - {id: a.1, x: 13 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.2, x: 17 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.3, x: 5 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.4, x: 25 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.5, x: 5 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.6, x: 25 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.7, x: 9 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.8, x: 21 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.9, x: 9 m, y: 0 m, antennaHeight: 4 m}
      - {id: a.10, x: 21 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.11, x: 13 m, y: 12 m, antennaHeight: 4 m}
      - {id: a.12, x: 17 m, y: 0 m, antennaHeight: 4 m}
sweep:
  receiverGroups.0.combining: [selection, maximum-ratio]

figures:
  - {name: age-by-selection, kind: tail, metric: data_age, where: {receiverGroups.0.combining: selection}}
  - {name: age-by-maximum-ratio, kind: tail, metric: data_age, where: {receiverGroups.0.combining: maximum-ratio}}
