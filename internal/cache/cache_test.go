package cache

import (
	"errors"
	"os"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/job"
)

func TestKeepsOnlySoundResults(t *testing.T) {
	ctx, _ := Listening(t)
	calls, key := 0, NewKey("test", "a", 1)
	get := func(key Key) int { return Must(Get(ctx, key, func() (int, error) { calls++; return calls, nil })) }
	_, err := Get(ctx, key, func() (int, error) { return 99, errors.New("failed") })
	Fails(t, err, "failed")
	Prints(t, "computed, then kept", []int{get(key), get(key)}, "[1 1]")
	Prints(t, "other keys", []int{get(NewKey("test", "a", 2)), get(NewKey("test", "a 1"))}, "[2 3]")

	path := key.path(job.From(ctx).Cache)
	for size := range len(Must(os.ReadFile(path))) {
		entry := Must(os.ReadFile(path))
		flipped := append([]byte(nil), entry...)
		flipped[size] ^= 1
		for _, damaged := range [][]byte{entry[:size], flipped} {
			Check(t, os.WriteFile(path, damaged, 0o600))
			calls = 6
			Equal(t, "after damage", get(key), 7)
		}
	}
}

func TestAnUnwritableCacheIsOnlyNoted(t *testing.T) {
	ctx, notes := Listening(t)
	settings := job.From(ctx)
	settings.Cache = File(t, "a file", "")
	Equal(t, "value", Must(Get(job.With(ctx, settings), NewKey("test"), func() (int, error) { return 5, nil })), 5)
	Contains(t, notes(), "not being cached")
}
