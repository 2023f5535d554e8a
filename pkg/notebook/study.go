package notebook

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/janpfeifer/gonb/gonbui/protocol"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/version"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/table"
)

// kernelFile returns a path that lasts as long as the kernel, or "" outside one.
func kernelFile(name string) string {
	if dir := os.Getenv(protocol.GONB_TMP_DIR_ENV); dir != "" {
		return filepath.Join(dir, ".graal", name)
	}
	return ""
}

// Study chooses the notebook's data with data.Choose. Once it has had to fall back it stays
// synthetic until the kernel restarts, so that no page mixes the two.
func Study(need data.Need) data.Study {
	return choose(func() (data.Study, error) { return data.Choose(Context(), need) })
}

func choose(anew func() (data.Study, error)) data.Study {
	marker := kernelFile("synthetic")
	if why, err := os.ReadFile(marker); err == nil {
		s := data.SyntheticStudy()
		s.Why = string(why)
		return s
	}
	s := Must(anew())
	if s.Why != "" && marker != "" {
		Check(atomicfile.Disposable(marker, []byte(s.Why)))
	}
	return s
}

// Paper shows rows of: a result, the paper's value, ours, and why they differ. On the
// synthetic study it shows none, since the two cannot be compared.
func Paper(s data.Study, rows ...[]any) {
	showBesidePaper(s, table.New("result", "paper (quoted)", "ours", "comment"), rows)
}

// Reproduction is Paper with two values of ours in each row: graal.Published's, and then that of the paper's text.
func Reproduction(s data.Study, rows ...[]any) {
	showBesidePaper(s, table.New("result", "paper (quoted)", "published", "text", "comment"), rows)
}

func showBesidePaper(s data.Study, b *table.Builder, rows [][]any) {
	if s.Synthetic {
		Show("The paper's values are left out, because this page is synthetic.")
		return
	}
	for _, row := range rows {
		b.Add(row...)
	}
	ShowRows(b.Frame(), len(rows))
}

// Row collects one row's values.
func Row(values ...any) []any { return values }

// Timed aligns from scratch, orbits included, and also returns the seconds that this took.
// The cache then keeps both.
func Timed(ctx context.Context, m align.Method, g, h *network.Network, seed uint64) (*align.Alignment, float64) {
	type timed struct {
		Pairs   []align.Pair
		Seconds float64 `cache:"-"` // no fingerprint can hold it
	}
	digests := Must(netkey.Digests(ctx, m, g, h))
	key := cache.TimedAlignment.Key(m.Key(), digests[0], digests[1], seed)
	result := Must(cache.Get(ctx, key, func(ctx context.Context) (timed, error) {
		start := time.Now()
		// A relabelled copy has no remembered signatures.
		a, err := align.Run(work.Uncached(ctx), m, g.WithLabel(g.Label()), h.WithLabel(h.Label()), seed)
		if err != nil {
			return timed{}, err
		}
		return timed{a.Pairs(), time.Since(start).Seconds()}, nil
	}))
	return Must(align.New(g, h, result.Pairs)), result.Seconds
}

func remember(in job.Input) {
	cellBanner.read(in.Name)
	if dir := kernelFile("inputs"); dir != "" {
		path := filepath.Join(dir, fmt.Sprintf("%x", sha256.Sum256([]byte(in.Name))))
		content, err := json.Marshal(in)
		Check(err)
		Check(atomicfile.Disposable(path, content))
	}
}

// Provenance records the version, the seed, and every input that the notebook has read.
func Provenance(seed uint64) {
	var inputs []job.Input
	dir := kernelFile("inputs")
	entries, _ := os.ReadDir(dir) // it is absent if nothing was read
	for _, e := range entries {
		var in job.Input
		Check(json.Unmarshal(Must(os.ReadFile(filepath.Join(dir, e.Name()))), &in))
		inputs = append(inputs, in)
	}
	slices.SortFunc(inputs, func(a, b job.Input) int { return strings.Compare(a.Name, b.Name) })
	b := table.New("input", "release", "sha256")
	for _, in := range inputs {
		b.Add(in.Name, in.Release, in.SHA256)
	}
	summary := fmt.Sprintf("graal %s, seed %d, %d inputs", version.Number, seed, len(inputs))
	display(`<details class="graal-provenance"><summary>`+summary+"</summary>"+tableHTML(b.Frame(), len(inputs))+"</details>", summary)
}
