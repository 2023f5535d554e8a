package compare_test

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/cache"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/literature"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/notebook"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/randnet"
	"github.com/graal-go/graal/pkg/signature"
	"github.com/graal-go/graal/pkg/significance"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

var record = flag.Bool("record", false, "record the fingerprints of the stages whose version is new")

const fingerprintFile = "testdata/fingerprints.tsv"

func TestStageFingerprints(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("the fingerprints are of amd64's floating point")
	}
	recorded := map[string][2]string{}
	for line := range strings.Lines(string(Must(os.ReadFile(fingerprintFile)))) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		recorded[fields[0]] = [2]string(fields[1:])
	}
	fingerprints := runEveryStage(t)
	var text strings.Builder
	for _, stage := range cache.Stages {
		now := [2]string{stage.Version(), fingerprints[stage.Name]}
		fmt.Fprintf(&text, "%s\t%s\t%s\n", stage.Name, now[0], now[1])
		switch before := recorded[stage.Name]; {
		case now[1] == "":
			t.Errorf("nothing here runs the stage %q", stage.Name)
		case now[0] == before[0] && now != before:
			t.Errorf("the output of %q has changed: raise its version in internal/run/cache/stages.go", stage.Name)
		case now != before && !*record:
			t.Errorf("%q has a new version: run this test with -record", stage.Name)
		}
	}
	if *record && !t.Failed() {
		Check(t, os.WriteFile(fingerprintFile, []byte(text.String()), 0o600))
	}
}

// runEveryStage returns a digest of all that each stage stores.
func runEveryStage(t *testing.T) map[string]string {
	var mu sync.Mutex
	outputs := map[string]map[string]bool{}
	ctx, _ := Listening(t)
	ctx = cache.Observe(ctx, func(stage string, value any) {
		mu.Lock()
		defer mu.Unlock()
		if outputs[stage] == nil {
			outputs[stage] = map[string]bool{}
		}
		outputs[stage][cache.Digest(value)] = true
	})
	askOfSpecies(t, ctx)
	askOfNetworks(t, ctx)
	askOfServices(t, ctx)
	fingerprints := map[string]string{}
	for stage, digests := range outputs {
		fingerprints[stage] = cache.Digest(slices.Sorted(maps.Keys(digests)))[:16]
	}
	return fingerprints
}

func askOfSpecies(t *testing.T, ctx context.Context) {
	c := compare.Species("synth-a1", "synth-large")
	c.Options.Modules.Samples = 3
	Must(c.Modules(ctx))
	Must(c.Term(ctx, "made-up activity A1"))
	Must(compare.Species("synth-a1", "synth-large").Term(ctx, "made-up activity A1"))
	page := compare.Species("synth-a1", "synth-large")
	page.Options.PaperRule = true
	Must(page.Protein(ctx, "gen001"))
	donor := match.Species{Network: Must(c.Network(ctx, 1)), Proteome: Must(data.Proteome(ctx, "synth-large", nil))}
	Must(match.Search(ctx, Must(data.Proteome(ctx, "synth-a1", nil)).Sample(1), donor, c.Options.Search))
	c.Options.Search.Fast = true
	Must(c.Counterparts(ctx))
	c.Options.Scores = []string{"synth-scores"}
	Must(c.Counterparts(ctx))
	networks := Must(c.Networks(ctx))
	Must(data.Scores(ctx, "synth-scores", networks[0], networks[1]))
	Must(data.Names(ctx, File(t, "names.tsv", "1\tONE\n2\tTWO\n")))
}

func askOfNetworks(t *testing.T, ctx context.Context) {
	c := compare.Species("synth-a1", "synth-a2")
	networks := Must(c.Networks(ctx))
	g, h, method := networks[0], networks[1], graal.Method{Alpha: graal.PaperAlpha}
	for _, name := range []string{"graal", "published", "isorank", "matched", "probable"} {
		Must(c.Align(ctx, name))
	}
	refined := Must(align.Run(ctx, refine.Method{Effort: 1}, g, h, 1))
	Must(rank.Gather(ctx, []*align.Alignment{refined}, nil))
	notebook.Timed(ctx, method, g, h, 1)
	Must(signature.Of(ctx, Random(5000, 0.001, 1)))
	for _, model := range randnet.Models() {
		Must(significance.Fit(ctx, model, g, 1, 1))
		Must(significance.Repeat(ctx, align.Procedure{Method: method}, [2]randnet.Model{model, model}, g, h, 2, 1))
	}
	Must(significance.RankModels(ctx, g, 2, 1))
	var tiny []*network.Network
	for i := range 142 { // enough for batches
		tiny = append(tiny, Random(6, 0.5, uint64(i)).WithLabel(fmt.Sprint(i)))
	}
	Must(phylo.Compare(ctx, align.Random{}, tiny, 1))
	tree := Must(phylo.UPGMA(Must(phylo.Compare(ctx, method, tiny[:4], 1)).EC()))
	Must(phylo.NullAgreement(ctx, method, randnet.ER, tiny[:4], tree, 2, 1))
}

func askOfServices(t *testing.T, ctx context.Context) {
	const kgml = `<pathway org="org" number="00010">
		<entry id="1" name="org:a" reaction="rn:R1"/><entry id="2" name="org:b" reaction="rn:R2"/>
		<reaction id="1" name="rn:R1" type="irreversible"><substrate name="cpd:A"/><product name="cpd:B"/></reaction>
		<reaction id="2" name="rn:R2" type="reversible"><substrate name="cpd:B"/><product name="cpd:C"/></reaction>
	</pathway>`
	Must(data.Network(ctx, filepath.Dir(File(t, "org00010.xml", kgml))))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, `{"hitCount": 1, "resultList": {"result": [{"id": "7", "title": "A kinase"}]}}`)
	}))
	defer server.Close()
	Must(literature.NewClient(server.URL).Search(ctx, "KIN1", "kinase"))
}

// Release 6879136 wrote this entry, for these networks and this seed.
func TestAReleasedCacheIsStillRead(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("an entry belongs to one architecture")
	}
	dir := t.TempDir()
	Check(t, os.CopyFS(dir, os.DirFS("testdata/v1")))
	ctx := cache.Observe(job.With(t.Context(), job.Settings{Cache: dir}), func(stage string, _ any) {
		if stage == cache.Alignment.Name {
			t.Error("the alignment was computed again")
		}
	})
	c := compare.Species("synth-a1", "synth-a2")
	Equal(t, "pairs", Must(c.Align(ctx, "graal")).Pairs(), Must(c.Align(t.Context(), "graal")).Pairs())
}
