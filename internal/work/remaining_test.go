package work

import (
	"testing"
	"time"
)

func TestRemaining(t *testing.T) {
	for total, want := range map[int]string{4: ", 30 s left", 31: ", 5 min left", 901: ", 2.5 h left"} {
		if got := Remaining(10*time.Second, 1, total); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := Remaining(time.Minute, 0, 5); got != "" {
		t.Errorf("before the first step: %q", got)
	}
}
