package compare_test

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/job"
)

// asked puts a question to a new comparison, as a notebook's cell does.
func asked(t *testing.T, dir string, c *compare.Comparison, ask func(context.Context, *compare.Comparison) any) (answer string, told []string) {
	var mu sync.Mutex
	tell := func(text string) {
		mu.Lock()
		defer mu.Unlock()
		told = append(told, text)
	}
	ctx := job.With(t.Context(), job.Settings{Cache: dir, Note: tell, Read: func(in job.Input) { tell("read " + in.Name + " " + in.Release) }})
	answer = cache.Digest(ask(ctx, c))
	slices.Sort(told)
	return answer, slices.Compact(told)
}

func TestARepeatedQuestionGivesTheSameFromTheCache(t *testing.T) {
	dir := t.TempDir()
	for name, ask := range map[string]func(context.Context, *compare.Comparison) any{
		"protein": func(ctx context.Context, c *compare.Comparison) any { return Must(c.Protein(ctx, "gen001")) },
		"another": func(ctx context.Context, c *compare.Comparison) any { return Must(c.Protein(ctx, "demo-b:gen002")) },
		"term":    func(ctx context.Context, c *compare.Comparison) any { return Must(c.Term(ctx, "made-up activity A1")) },
		"modules": func(ctx context.Context, c *compare.Comparison) any {
			m := Must(c.Modules(ctx, "gen001"))
			return []any{m.Result, m.Curated, m.Proteins}
		},
	} {
		species := func() *compare.Comparison {
			c := compare.Species("demo-a", "demo-b")
			c.Options.Modules.Samples = 3
			return c
		}
		want, _ := asked(t, "", species(), ask)
		first, toldFirst := asked(t, dir, species(), ask)
		stages := Must(os.ReadDir(dir + "/results"))
		Check(t, os.RemoveAll(dir+"/results/ranking"))
		again, toldAgain := asked(t, dir, species(), ask)
		Equal(t, name, []string{first, again}, []string{want, want})
		Equal(t, name+": not kept", strings.Contains(fmt.Sprint(toldFirst), "cannot be cached"), false)
		Equal(t, name+": told", toldAgain, toldFirst)
		if name != "modules" {
			Equal(t, name+": stages after the model was removed", len(Must(os.ReadDir(dir+"/results"))), len(stages)-1)
		}
	}
}

func TestAKeptAnswerFollowsAnEditedFile(t *testing.T) {
	ctx, _ := Listening(t)
	var rows strings.Builder
	for _, name := range Must(compare.Species("demo-a").Network(ctx, 0)).Names() {
		rows.WriteString(name + "\tGO:9000102\n")
	}
	own := File(t, "own.tsv", rows.String())
	known := func() string {
		c := compare.FromFiles(compare.Files{Network: "demo-a", Annotations: own}, compare.Files{Network: "demo-b"})
		c.Options.Ontology = "synth-go"
		return Must(c.Protein(ctx, "demo-a:gen001"))[0].Known[0].ID
	}
	Equal(t, "before", known(), "GO:9000102")
	Check(t, os.WriteFile(own, []byte(strings.ReplaceAll(rows.String(), "9000102", "9000107")), 0o600))
	Equal(t, "after", known(), "GO:9000107")
}
