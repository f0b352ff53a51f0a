title: A CACC controller drives four cars of a running SUMO
duration: 60 s

sumo:
  config: sumo/highway.sumocfg
  platoons:
    - members: [p.0, p.1, p.2, p.3]
      controller: {model: cacc, gap: 10 m}
      leader: {model: sinusoidal, amplitude: 5 km/h, frequency: 0.1 Hz}

record: [replay]
