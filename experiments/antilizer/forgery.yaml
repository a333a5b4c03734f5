# Attacks on the tickets, among 50 nodes (section 7.2). Nodes 3, 5 and 7 stand elsewhere with each seed.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set: {duration: 12m}
vary:
  case:
    lone-liar:
      timeline: [{at: 5m10s, start: fake-report, with: {interval: 20s}, nodes: [3]}]
    loud-liar:
      timeline: [{at: 5m10s, start: fake-report, with: {interval: 5s}, nodes: [3]}]
    two-liars:
      timeline: [{at: 5m10s, start: fake-report, with: {interval: 20s, victim: 7}, nodes: [3, 5]}]
    forged-name:
      timeline: [{at: 5m10s, start: fake-report, with: {interval: 20s, forged-names: 1}, nodes: [3]}]
    flood:
      timeline: [&flood {at: 5m10s, start: hello-flood, nodes: [3]}]
    flood-with-notices:
      timeline: [*flood, {at: 5m10s, start: bad-mouthing, with: {interval: 10s}, nodes: [3]}]
    blackhole:
      timeline: [&blackhole {at: 5m10s, start: blackhole, nodes: [3]}]
    blackhole-unreported:
      timeline: [*blackhole, {at: 5m10s, start: no-response, nodes: {busiest: 5}}]
quick:
  seeds: 2
