# make workflow PROFILE=workflow/profiles/slurm
# The checkout, the results and the cache must be on a file system that the nodes share.
executor: slurm
jobs: 100
retries: 2 # each with twice the memory and time
keep-going: true
latency-wait: 60
# If your cluster has no defaults, name yours:
# default-resources:
#   slurm_account: mine
#   slurm_partition: normal
