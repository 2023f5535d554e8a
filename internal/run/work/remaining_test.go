package work

import (
	"testing"
	"time"
)

func TestRemaining(t *testing.T) {
	for total, want := range map[int]string{2: ", 30 s left", 11: ", 5 min left", 301: ", 2.5 h left"} {
		if got := Remaining(30*time.Second, 1, total); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := Remaining(time.Minute, 0, 5); got != "" {
		t.Errorf("before the first step: %q", got)
	}
}
