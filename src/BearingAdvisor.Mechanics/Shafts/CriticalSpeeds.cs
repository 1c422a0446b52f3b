using MathNet.Numerics.LinearAlgebra;

namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>
/// Natural frequencies at standstill, in rpm, lowest first. Masses are in tonnes and inertias in t·mm². Gyroscopic
/// action is left out.
/// </summary>
internal static class CriticalSpeeds
{
    public const int MostModes = 8;
    private const int LanczosSteps = 32;

    // A Lanczos vector this much shorter than the first image holds no further mode.
    private const double LeastRemainder = 1e-9;

    // A mass on a rigid support has no flexibility, and what is left of its eigenvalue is rounding.
    private const double LeastEigenvalue = 1e-14;

    /// <summary>
    /// Lanczos's method on the beam's flexibility, scaled by the roots of the masses at its nodes. A massless node
    /// simply drops out.
    /// </summary>
    public static List<double> Bending(Beam beam, double[] masses, double[] diametralInertias)
    {
        var massRoots = Vector<double>.Build.Dense([.. masses, .. diametralInertias]).PointwiseSqrt();

        // The start must hold some of every mode, so it is neither symmetric nor smooth.
        var next = Vector<double>.Build.Dense(massRoots.Count, i => massRoots[i] > 0 ? 1 + Math.Sin(1.0 + i * i) : 0);
        List<Vector<double>> basis = [];
        List<Vector<double>> images = [];
        var leastLength = 0.0;
        while (basis.Count < LanczosSteps && next.L2Norm() > leastLength)
        {
            basis.Add(next.Normalize(2));
            images.Add(Flex(beam, massRoots, basis[^1]));
            next = Orthogonalised(images[^1], basis);
            leastLength = LeastRemainder * images[0].L2Norm();
        }

        if (basis.Count == 0)
        {
            return [];
        }

        var projected = Matrix<double>.Build.Dense(basis.Count, basis.Count, (i, j) =>
            basis[Math.Min(i, j)].DotProduct(images[Math.Max(i, j)])
        );
        return Speeds(projected, flexibility: true);
    }

    /// <summary>
    /// Disks on a massless shaft. The unknowns are the torques between them, so the turning of the whole shaft, which
    /// has no frequency, drops out.
    /// </summary>
    /// <param name="compliances">Σ l/(G·Ip) between each disk and the next.</param>
    public static List<double> Torsion(double[] polarInertias, double[] compliances)
    {
        if (compliances.Length == 0)
        {
            return [];
        }

        var matrix = Matrix<double>.Build.Dense(compliances.Length, compliances.Length, (i, j) =>
            Coupling(polarInertias, i, j) / Math.Sqrt(compliances[i] * compliances[j])
        );
        return Speeds(matrix, flexibility: false);
    }

    /// <summary>How the torque in one length accelerates the twist of another, through the disk they share.</summary>
    private static double Coupling(double[] polarInertias, int i, int j) =>
        Math.Abs(i - j) switch
        {
            0 => 1 / polarInertias[i] + 1 / polarInertias[i + 1],
            1 => -1 / polarInertias[Math.Max(i, j)],
            _ => 0,
        };

    /// <summary>√M·F·√M applied to a shape, which lists the deflections and then the slopes.</summary>
    private static Vector<double> Flex(Beam beam, Vector<double> massRoots, Vector<double> shape)
    {
        var load = shape.PointwiseMultiply(massRoots).ToArray();
        var nodes = load.Length / 2;
        var bent = beam.Solve(load[..nodes], Array.ConvertAll(load[nodes..], couple => -couple));
        return Vector<double>.Build.Dense([.. bent.Deflection, .. bent.Slope]).PointwiseMultiply(massRoots);
    }

    // The basis is swept twice, since one sweep leaves rounding errors that grow.
    private static Vector<double> Orthogonalised(Vector<double> vector, List<Vector<double>> basis)
    {
        foreach (var earlier in basis.Concat(basis))
        {
            vector -= earlier * earlier.DotProduct(vector);
        }

        return vector;
    }

    /// <summary>n = 30·ω/π. An eigenvalue is ω², or 1/ω² if the matrix is one of flexibility.</summary>
    private static List<double> Speeds(Matrix<double> matrix, bool flexibility)
    {
        var eigenvalues = matrix.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real);
        var speeds = eigenvalues
            .Where(value => value > LeastEigenvalue)
            .Select(value => 30 / Math.PI * Math.Sqrt(flexibility ? 1 / value : value));
        return [.. speeds.Order().Take(MostModes)];
    }
}
