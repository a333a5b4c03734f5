# Nobody attacks. The busiest of 50 nodes fails in the middle of a slot or near its end, and may come back.
scenario: ../../scenarios/antilizer.yaml
seeds: 10
set: {duration: 15m}
vary:
  outage:
    for-good: {timeline: [&fail {at: 10m, fail: {busiest: 1}}]}
    a-minute: {timeline: [*fail, {at: 11m15s, revive: {random: 1}}]}
    a-moment: {timeline: [*fail, {at: 10m25s, revive: {random: 1}}]}
  timeline.0.at: [10m10s, 10m18s]
quick:
  seeds: 2
