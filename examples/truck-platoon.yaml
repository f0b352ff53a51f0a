title: A truck platoon in dense traffic, with and without the channel's memory
duration: 60 s
warmup: 5 s
repetitions: 6

road: {lanes: 3, directions: 2, wander: 0.3 m}
vehicleTypes:
  truck: {engineLag: 0.7 s, maxAcceleration: 1 m/s^2, maxDeceleration: 6 m/s^2}

platoons:
  - size: 8
    type: truck
    speed: 80 km/h
    controller: {model: cacc, gap: 10 m}
    leader: {model: sinusoidal, amplitude: 3 km/h, frequency: 0.1 Hz}
    fallback: {model: acc, after: 1 s}

traffic: {density: 100 /km, truckShare: 0.15, aroundPlatoons: 800 m}
radio: {txPower: 13 dBm}
metrics: {range: 500 m, link: [p.0, p.7]}

sweep:
  channel.shadowing: [independent, correlated]

figures:
  - {metric: platoon.fallback_s, label: Time in fallback (s)}
  - {metric: platoon.leader_age_p99_s, label: "Age of the leader's data, p99 (s)"}
