# Four victims report to the sink over one or two hops. Node 5, which all four hear, attacks.
duration: 21m
topology:
  positions: [[0, 0, 0], [1, 35, -10], [2, 35, 10], [3, 65, -10], [4, 65, 10], [5, 55, 0]]
traffic: {type: periodic, interval: 10s, start: 30s, sources: [1, 2, 3, 4]}
timeline:
  - {at: 60s, start: sleep-deprivation, nodes: [5]}
  # A node that is cut off scans often at first. From here on it does so every 10 minutes, the length of the last phase.
  - {at: 11m, mark: settled}
