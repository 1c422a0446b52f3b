using System.Runtime.CompilerServices;

namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// Cholesky's method for the symmetric five-point equations of a grid, row by row, so that the rows before a change
/// need not be done again. MathNet has no banded solver.
/// </summary>
internal sealed class BandedSystem(int rows, int band)
{
    // Each row's factor from the far end of the band up to its diagonal.
    private readonly double[] factor = new double[rows * (band + 1)];
    private readonly double[] forward = new double[rows];

    /// <summary>Every earlier row must have been eliminated.</summary>
    /// <param name="previous">The coefficient of the row before.</param>
    /// <param name="farthest">That of the row a whole band before.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Eliminate(int row, double diagonal, double previous, double farthest, double right)
    {
        var own = factor.AsSpan(row * (band + 1), band + 1);
        own.Clear();
        own[0] = farthest;
        own[band - 1] = previous;
        for (var k = Math.Max(0, band - row); k < band; k++)
        {
            var other = factor.AsSpan((row - band + k) * (band + 1) + band - k, k + 1);
            var sum = own[k];
            for (var m = 0; m < k; m++)
            {
                sum -= own[m] * other[m];
            }

            own[k] = sum / other[k];
            diagonal -= own[k] * own[k];
            right -= own[k] * forward[row - band + k];
        }

        own[band] = Math.Sqrt(diagonal);
        forward[row] = right / own[band];
    }

    /// <summary>Solves for as many rows as there is room for; the rest are taken as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Substitute(Span<double> solution)
    {
        forward.AsSpan(0, solution.Length).CopyTo(solution);
        for (var row = solution.Length - 1; row >= 0; row--)
        {
            var own = factor.AsSpan(row * (band + 1), band + 1);
            solution[row] /= own[band];
            var value = solution[row];
            for (var k = Math.Max(0, band - row); k < band; k++)
            {
                solution[row - band + k] -= own[k] * value;
            }
        }
    }
}
