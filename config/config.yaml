# A small example on the built-in synthetic species. docs/cluster.md has every key.
# Paths are relative to the top of the checkout.
results: results/example

tree:
  networks: [synth-a1, synth-a2, synth-a3, synth-b1, synth-b2, synth-b3, synth-c1, synth-c2]
  parts: 4

groups:
  species:
    a1: {network: synth-a1}
    a2: {network: synth-a2}
    b1: {network: synth-b1}
