# Five of 50 nodes flood their true advertisements at 10 dBm, and so reach nodes whose challenges cannot reach them.
scenario:
  duration: 6m
  topology: {type: random, nodes: 50, width: 200, sink: center}
  radio: {model: unit-disk, range: 50, interference-range: 100}
  stack: {mac: csma, routing: rpl}
  traffic: {type: periodic, interval: 4s, payload: 8, start: 60s}
  timeline:
    - {at: 2m, start: hello-flood, with: {loud: true}, nodes: [1, 2, 3, 4, 5]}
    - {at: 3m, mark: flooded}
seeds: 10
vary:
  defence:
    none: {}
    resist-0: {stack.defences: [resist-0]}
    # Long advertisements, with no challenge and no veto.
    proofs-alone: {stack.defences: [{use: resist-1, mode: observe}]}
quick:
  seeds: 1
