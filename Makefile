# Paths are relative throughout, so that the checkout's own path may hold spaces.
PYTHON ?= python3
JUPYTER ?= jupyter
LABDIR ?= notebooks
CORES ?= all
# The copy of the recipes that make lab opens, which is the user's to change.
RECIPES := my-recipes.ipynb
GOPLS := golang.org/x/tools/gopls@v0.23.0
GOLANGCI := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.14.0

APIDIFF := golang.org/x/exp/cmd/apidiff@v0.0.0-20261211212107-2c960c75c82f
# The releases whose API must keep working.
RELEASED := 0c8cd09 6879136 6ea552a
# Long runs, which make test has, and whose goroutines the small tests exercise too.
TOO_SLOW_TO_RACE := ReferenceSizes AccuracyOnLaterExperiments AgainstDIAMONDAndShuffledQueries ThePapersNumbers \
	TheAuthorsOutputOnEdgeLists TheCatalogHasTheAuthorsOrder AFirstRunFromANameToAPageAndThenOffline NamedSpeciesOfTheCatalog \
	FetchingASpeciesGetsAllThatItNeeds NAPAbenchRenamed YeastAndHuman RewiredNetworksHaveAlmostNoSignificantModule \
	CatalogMatchesTheRealData ReferenceBaselines TodaysDownloadsReachKnownTerms AGAFOfHumansSizeKeepsItsProteins \
	HumanAloneKnowsItsAccessionsAndComplexes ATableOfHitsJoinsThroughANamedSpeciesSequences EveryOptionChangesTheKeyOfAnAnswer \
	PublicPairs EverySnippetCompilesAsItStands RandomListsOfYeastHaveFewFindings SamplesAreAssignedToTheirModel \
	SamplesAndRewiringOfYeast TwoSamplesOfOneNetworkHaveNoFindings TwoParasitesMetabolisms StageFingerprints TheTwoYeasts \
	ARepeatedQuestionGivesTheSameFromTheCache RankKeepsItsColumns AHugeFamilySharesItsProbability AnAlignmentThroughAllCommands \
	TheNullRepeatsWhatWasDone NamesOfRealProteins TheTaxonAndTheEvidenceReachTheRanking \
	RecoversACopyOfOverFourThousandNodes ScoresPastSixteenBits AlignmentsMatchAPlainProgram ReferenceCounts \
	AnAnnotatedSpeciesTakesSeveralDonors ASpeciesWithoutLinksGoesOnFromItsSequences TheDemoNeedsNoDownloadAndSaysThatItIsMadeUp \
	AskingByTermShowsNewCandidatesFirst ThePapersRuleIsShownOnRequest ProteinMayBeRepeated AnAnswerIsQuietButForWarnings \
	WeightsAndDirectionsCountAsMuchAsTheyProveTo RandomListsHaveFewFindings NamesStayTextInEveryFormat \
	NothingHiddenReachesTheModel TheTutorialPrintsWhatItShows APageLinksToThePrimaryAccession
space := $() $()

PY := .env/venv/bin/python
INSTALL := GOBIN="$$PWD/.env/bin" go install
KERNEL := go build -buildvcs=false -o .env/bin/kernel ./kernel && .env/bin/kernel
REPORT := go run ./tools/report -python $(PY)

export CGO_ENABLED := 0
export JUPYTER_PATH := $(CURDIR)/.env/jupyter
# Notebooks and tests run in other directories.
absolute = $(if $(filter /%,$(firstword $1)),$1,$(if $1,$(CURDIR)/$1))
override export GRAAL_DATA := $(call absolute,$(GRAAL_DATA))
override export GRAAL_CACHE := $(call absolute,$(GRAAL_CACHE))

.PHONY: help report accuracy test lab workflow notebooks picture kernel unkernel lint api race neon e2e fuzz bench dist setup check-go check-python

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile

report: setup ## Run every notebook and write report/index.html (STUDY=paper or synthetic)
	$(REPORT) -out report

accuracy: setup .env/venv/dev ## Print the manual's figures of accuracy from the real data in GRAAL_DATA (slow)
	go run ./tools/pairs -python $(PY) -refined
	go run ./pkg/match/fit
	go run ./pkg/transfer/rank/fit
	go run ./pkg/transfer/rank/later
	go run ./pkg/geneset/fit
	go test ./pkg/significance -count 1 -v -run AssignedToTheirModel -like yeast2 -assign 20 -draws 10
	STUDY=paper $(REPORT) -out report -print

test: setup ## Run every test, and the notebooks on the synthetic study
	go test $(TESTFLAGS) ./...
	STUDY=synthetic GRAAL_CACHE="$$PWD/.env/test-cache" $(REPORT) -out .env/test-report -fresh

# The overrides give the first completion, for which gopls must load the module, time to arrive.
lab: setup ## Open JupyterLab on the notebooks
	@mkdir -p .env/venv/share/jupyter/lab/settings && cp kernel/overrides.json .env/venv/share/jupyter/lab/settings/
	@test -e "$(LABDIR)/$(RECIPES)" || cp notebooks/00-recipes.ipynb "$(LABDIR)/$(RECIPES)" || true
	$(PY) -m jupyterlab --ip=127.0.0.1 "--notebook-dir=$(LABDIR)" \
		$$(test -e "$(LABDIR)/$(RECIPES)" && echo --LabApp.default_url=/lab/tree/$(RECIPES)) $(LABFLAGS)

workflow: check-go .env/workflow/ready ## Run all pairs of many species with Snakemake (CONFIG, PROFILE, CORES)
	go build -o .env/bin/graal ./cmd/graal
	PATH="$$PWD/.env/bin:$$PWD/.env/workflow/bin:$$PATH" .env/workflow/bin/python -m snakemake $(TARGET) --rerun-incomplete \
		$(if $(PROFILE),--profile "$(PROFILE)",--cores $(CORES)) $(if $(CONFIG),--configfile "$(CONFIG)") $(WORKFLOWFLAGS)

notebooks: setup ## Refresh the committed notebooks' outputs from the real data
	STUDY=paper $(REPORT) -out report -update

picture: check-go ## Draw the README's picture from the real data
	go run ./cmd/graal modules yeast human --protein dbf4 --max-p 0.01 --figure docs/picture.svg > /dev/null

kernel: check-go .env/bin/gonb ## Register the kernel with your own Jupyter
	@command -v "$(JUPYTER)" >/dev/null || { echo "$(JUPYTER) was not found. Name yours with make kernel JUPYTER=..., or use make lab." >&2; exit 1; }
	$(KERNEL)
	"$(JUPYTER)" kernelspec install --user --replace .env/jupyter/kernels/graal

unkernel: ## Remove the kernel from your own Jupyter
	JUPYTER_PATH= "$(JUPYTER)" kernelspec remove -f graal

lint: .env/bin/golangci-lint .env/venv/dev ## Run the linters and type checkers
	go vet ./...
	.env/bin/golangci-lint run
	$(PY) -m ruff check e2e tools
	$(PY) -m ruff format --check e2e tools
	$(PY) -m mypy --ignore-missing-imports --check-untyped-defs e2e tools/pairs/faq.py

api: .env/bin/apidiff ## Check that the released API still stands (needs the git history)
	set -e; for release in $(RELEASED); do \
		rm -rf .env/released; mkdir .env/released; \
		git archive -o .env/released.tar $$release; tar -xf .env/released.tar -C .env/released; \
		(cd .env/released && ../bin/apidiff -m -w ../released.api github.com/graal-go/graal); \
		.env/bin/apidiff -m -incompatible .env/released.api github.com/graal-go/graal > .env/api-breaks; \
		cat .env/api-breaks; test ! -s .env/api-breaks; \
	done

race: check-go ## Run the Go tests under the race detector (needs a C compiler)
	CGO_ENABLED=1 go test -race -skip '^Test($(subst $(space),|,$(TOO_SLOW_TO_RACE)))$$' ./...

neon: check-go ## Test the arm64 kernels on another CPU (needs qemu-aarch64)
	GOARCH=arm64 go test -exec qemu-aarch64 ./pkg/search/internal/pairwise

e2e: setup .env/venv/dev ## Test JupyterLab in Chromium, the installs, and other programs' view of our output
	$(PY) -m pytest -q -p no:cacheprovider e2e $(E2EFLAGS)

fuzz: check-go ## Fuzz each parser for FUZZTIME (default 20s)
	for package in ./pkg/format ./pkg/kegg; do \
		for target in $$(go test $$package -list '^Fuzz' | grep '^Fuzz'); do \
			go test $$package -run '^$$' -fuzz "^$$target\$$" -fuzztime $(or $(FUZZTIME),20s) || exit 1; \
		done; \
	done

bench: check-go .env/venv/dev ## Time whole processes; see docs/performance.md for BENCHFLAGS and peers
	go build -o .env/bin/graal ./cmd/graal
	go run ./tools/bench -graal .env/bin/graal -python $(PY) $(BENCHFLAGS)
	go test -p 1 ./internal/topology/simtable ./pkg/search/internal/pairwise ./pkg/group ./pkg/netdist ./pkg/phylo -run "^$$" -bench .

dist: check-go ## Pack the source and a binary into dist/
	go run ./tools/dist

setup: check-go .env/modules .env/venv/ready .env/bin/gonb
	@$(KERNEL)

check-go:
	@sh kernel/check.sh go

check-python:
	@sh kernel/check.sh python "$(PYTHON)"

# All that any package or test imports, so that the rest works offline.
.env/modules: go.mod go.sum | check-go
	go mod download
	@mkdir -p .env && touch $@

.env/venv/ready: kernel/requirements.txt | check-python
	"$(PYTHON)" -m venv --clear .env/venv
	$(PY) -m pip install --quiet -r kernel/requirements.txt
	@touch $@

.env/venv/dev: kernel/requirements-dev.txt kernel/requirements-peers.txt .env/venv/ready
	$(PY) -m pip install --quiet -r kernel/requirements-dev.txt
	$(PY) -m pip install --quiet --no-deps -r kernel/requirements-peers.txt
	@touch $@

.env/workflow/ready: workflow/requirements.txt | check-python
	"$(PYTHON)" -m venv --clear .env/workflow
	.env/workflow/bin/python -m pip install --quiet -r workflow/requirements.txt
	@touch $@

.env/bin/gonb: go.mod | check-go
	$(INSTALL) $(GOPLS)
	$(INSTALL) tool
	@touch $@

.env/bin/golangci-lint: | check-go
	$(INSTALL) $(GOLANGCI)

.env/bin/apidiff: | check-go
	$(INSTALL) $(APIDIFF)
