package logit

import (
	"math"
	"slices"

	"cellwright/internal/lists"
)

// Example is one choice. Any of the Right alternatives would do, and there must be one.
type Example struct {
	Right, Wrong []Vector
	// Weight is how many examples it counts for.
	Weight float64
}

// Problem is some examples, and a normal prior on each weight.
type Problem struct {
	Examples []Example
	Prior    Vector
	// Spread is each prior's standard deviation.
	Spread Vector
}

// Fit finds the likeliest weights near a start, by Fisher scoring with halved steps.
func (p Problem) Fit(start Vector) Vector {
	const mostSteps, shortestStep, leastGain = 50, 1e-3, 1e-3
	weights, loss := start, p.loss(start)
	for range mostSteps {
		gradient, information := p.slopes(weights)
		direction, before := solve(information, gradient), loss
		for step := 1.0; step > shortestStep && loss == before; step /= 2 {
			moved := slices.Clone(weights)
			moved.Add(direction, step)
			if trial := p.loss(moved); trial < loss {
				weights, loss = moved, trial
			}
		}
		if before-loss < leastGain {
			break
		}
	}
	return weights
}

func scores(alternatives []Vector, weights Vector) []float64 {
	return lists.Map(alternatives, func(features Vector) float64 { return features.Dot(weights) })
}

// loss is the negative logarithm of the posterior density, but for a constant.
func (p Problem) loss(weights Vector) (loss float64) {
	for _, e := range p.Examples {
		right, wrong := Pooled(scores(e.Right, weights)), Pooled(scores(e.Wrong, weights))
		loss += e.Weight * (Pooled([]float64{right, wrong}) - right)
	}
	for at, weight := range weights {
		deviation := (weight - p.Prior[at]) / p.Spread[at]
		loss += deviation * deviation / 2
	}
	return loss
}

// slopes gives the way down the loss, and the lower triangle of the Fisher information.
func (p Problem) slopes(weights Vector) (gradient Vector, information [][]float64) {
	gradient, information = make(Vector, len(weights)), lists.Matrix[float64](len(weights), len(weights))
	for at, weight := range weights {
		information[at][at] = 1 / (p.Spread[at] * p.Spread[at])
		gradient[at] = (p.Prior[at] - weight) * information[at][at]
	}
	for _, e := range p.Examples {
		all := slices.Concat(e.Right, e.Wrong)
		wanted, _ := expectation(e.Right, weights)
		expected, probabilities := expectation(all, weights)
		gradient.Add(wanted, e.Weight)
		gradient.Add(expected, -e.Weight)
		for at, features := range all {
			addSquare(information, features, expected, e.Weight*probabilities[at])
		}
	}
	return gradient, information
}

func expectation(alternatives []Vector, weights Vector) (mean Vector, probabilities []float64) {
	mean, probabilities = make(Vector, len(weights)), scores(alternatives, weights)
	pooled := Pooled(probabilities)
	for at, features := range alternatives {
		probabilities[at] = math.Exp(probabilities[at] - pooled)
		mean.Add(features, probabilities[at])
	}
	return mean, probabilities
}

// addSquare adds a multiple of the outer product of some features' deviation from their mean.
func addSquare(sum [][]float64, features, mean Vector, factor float64) {
	const negligible = 1e-4 // the information only steers, so the many unlikely alternatives can be spared
	if factor < negligible {
		return
	}
	deviation := make(Vector, len(mean))
	deviation.Add(features, 1)
	deviation.Add(mean, -1)
	for row, value := range deviation {
		if value != 0 {
			Vector(sum[row]).Add(deviation[:row+1], factor*value)
		}
	}
}

// solve overwrites the lower triangle of a positive definite matrix with its Cholesky factor, and solves for a right side.
func solve(matrix [][]float64, right Vector) Vector {
	solution := slices.Clone(right)
	for row, factor := range matrix {
		for column := range row {
			factor[column] = (factor[column] - Vector(factor[:column]).Dot(matrix[column])) / matrix[column][column]
		}
		factor[row] = math.Sqrt(factor[row] - Vector(factor[:row]).Dot(factor))
		solution[row] = (solution[row] - Vector(factor[:row]).Dot(solution)) / factor[row]
	}
	for row, factor := range slices.Backward(matrix) {
		solution[row] /= factor[row]
		solution.Add(factor[:row], -solution[row])
	}
	return solution
}
