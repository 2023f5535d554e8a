// Package tail gives the natural logarithms of upper tails, which are too small for a float64.
package tail

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/combin"
)

// Hypergeometric is for k or more marked items among those drawn.
func Hypergeometric(k, draws, marked, all float64) float64 {
	return hypergeometric(k, draws, marked, all, logChoose)
}

// HypergeometricOfGenes is Hypergeometric for up to some millions of items, and takes no longer for many draws.
func HypergeometricOfGenes(k, draws, marked, all int) float64 {
	return hypergeometric(float64(k), float64(draws), float64(marked), float64(all), combin.LogGeneralizedBinomial)
}

func hypergeometric(k, draws, marked, all float64, logChoose func(n, k float64) float64) float64 {
	if k <= max(0, draws+marked-all) {
		return 0
	}
	last := min(draws, marked)
	if k > last {
		return math.Inf(-1)
	}

	term := logChoose(marked, k) + logChoose(all-marked, draws-k) - logChoose(all, draws)
	sum := term
	for i := k; i < last && term > sum-50; i++ {
		term += math.Log((marked - i) * (draws - i) / ((i + 1) * (all - marked - draws + i + 1)))
		sum = max(sum, term) + math.Log1p(math.Exp(-math.Abs(sum-term)))
	}
	return min(0, sum)
}

// logChoose sums k logarithms, since the log-gamma of a huge n loses the last digits.
func logChoose(n, k float64) (sum float64) {
	for i := 1.0; i <= k; i++ {
		sum += math.Log((n - k + i) / i)
	}
	return sum
}

// Poisson is for a count of k or more, which need not be whole.
func Poisson(k, mean float64) float64 {
	if k <= 0 {
		return 0
	} else if k < mean {
		return math.Log(mathext.GammaIncReg(k, mean))
	}
	sum := 1.0
	for i, term := 1.0, 1.0; term > 1e-16; i++ {
		term *= mean / (k + i)
		sum += term
	}
	logFactorial, _ := math.Lgamma(k + 1)
	return min(0, k*math.Log(mean)-mean-logFactorial+math.Log(sum))
}
