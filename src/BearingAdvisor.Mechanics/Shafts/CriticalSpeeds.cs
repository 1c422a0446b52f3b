using MathNet.Numerics.LinearAlgebra;

namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>Natural frequencies at standstill, in rpm, lowest first. Masses are in tonnes and inertias in t·mm². Gyroscopic action is left out.</summary>
internal static class CriticalSpeeds
{
    public const int MostModes = 8;
    private const int LanczosSteps = 32;

    /// <summary>Lanczos's method on the beam's flexibility, scaled by the roots of the masses at its nodes. A massless node simply drops out.</summary>
    public static List<double> Bending(Beam beam, double[] masses, double[] diametralInertias)
    {
        var nodes = masses.Length;
        var roots = Vector<double>.Build.Dense([.. masses, .. diametralInertias]).PointwiseSqrt();
        Vector<double> Flex(Vector<double> shape)
        {
            var load = shape.PointwiseMultiply(roots).ToArray();
            var bent = beam.Solve(load[..nodes], Array.ConvertAll(load[nodes..], couple => -couple));
            return Vector<double>.Build.Dense([.. bent.Deflection, .. bent.Slope]).PointwiseMultiply(roots);
        }

        // The start must hold some of every mode, so it is neither symmetric nor smooth.
        var next = Vector<double>.Build.Dense(2 * nodes, i => roots[i] > 0 ? 1 + Math.Sin(1.0 + i * i) : 0);
        List<Vector<double>> basis = [],
            images = [];
        for (var least = 0.0; basis.Count < LanczosSteps && next.L2Norm() > least; least = 1e-9 * images[0].L2Norm())
        {
            basis.Add(next.Normalize(2));
            images.Add(next = Flex(basis[^1]));
            foreach (var earlier in basis.Concat(basis))
            {
                next -= earlier * earlier.DotProduct(next);
            }
        }

        return basis.Count == 0
            ? []
            : Speeds(
                Matrix<double>.Build.Dense(basis.Count, basis.Count, (i, j) =>
                    basis[Math.Min(i, j)].DotProduct(images[Math.Max(i, j)])
                ),
                flexibility: true
            );
    }

    /// <param name="compliances">Σ l/(G·Ip) between each disk and the next.</param>
    public static List<double> Torsion(double[] polarInertias, double[] compliances)
    {
        // In terms of each length's torque the turning of the whole shaft, which has no frequency, drops out.
        double Entry(int i, int j) =>
            (
                i == j ? 1 / polarInertias[i] + 1 / polarInertias[i + 1]
                : Math.Abs(i - j) == 1 ? -1 / polarInertias[Math.Max(i, j)]
                : 0
            ) / Math.Sqrt(compliances[i] * compliances[j]);
        return compliances.Length == 0
            ? []
            : Speeds(Matrix<double>.Build.Dense(compliances.Length, compliances.Length, Entry), flexibility: false);
    }

    // A mass on a rigid support has no flexibility, and what is left of its eigenvalue is rounding.
    private static List<double> Speeds(Matrix<double> matrix, bool flexibility) =>
        [
            .. matrix
                .Evd(Symmetricity.Symmetric)
                .EigenValues.Select(value => value.Real)
                .Where(value => value > 1e-14)
                .Select(value => 30 / Math.PI * Math.Sqrt(flexibility ? 1 / value : value))
                .Order()
                .Take(MostModes),
        ];
}
