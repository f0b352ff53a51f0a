title: A truck cuts in between two cars, and blocks their line of sight
duration: 60 s

vehicles:
  - {id: front, x: 300 m, speed: 90 km/h}
  - {id: rear, x: 0 m, speed: 90 km/h}
  - id: truck
    type: truck
    x: 150 m
    y: 3.5 m
    speed: 90 km/h
    radio: false
    sidesteps:
      - {at: 18 s, left: -3.5 m}
      - {at: 38 s, left: 3.5 m}

radio: {txPower: 20 mW}
metrics: {link: [front, rear]}
record: [frames, replay]
