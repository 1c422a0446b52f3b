using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>One plane of a bent beam, at each node. N, mm and radians; a reaction is the force on the beam.</summary>
internal sealed record Bending(
    double[] Reactions,
    double[] MomentLeft,
    double[] MomentRight,
    double[] Slope,
    double[] Deflection
);

/// <summary>
/// An Euler–Bernoulli beam on two or more rigid or elastic supports. The curvature is integrated exactly from node to
/// node, and the reactions follow from the supports' deflections. Unlike a stiffness matrix, this is not upset by nodes
/// that lie very close together.
/// </summary>
internal sealed class Beam
{
    private readonly double[] x;
    private readonly double[] rigidity;
    private readonly int[] supports;
    private readonly LU<double> system;

    /// <param name="rigidity">E·I between each node and the next.</param>
    /// <param name="compliances">Of each support, in mm/N; 0 is rigid.</param>
    public Beam(double[] x, double[] rigidity, int[] supports, double[] compliances)
    {
        this.x = x;
        this.rigidity = rigidity;
        this.supports = supports;
        system = Equations(compliances).LU();
    }

    /// <param name="couples">The step in the moment at each node: y·Fx for an axial force at the height y.</param>
    public Bending Solve(double[] forces, double[] couples)
    {
        var unsupported = March(forces, couples, 0, 0);
        var sags = supports.Select(node => -unsupported.Deflection[node]);
        var rightSide = Vector<double>.Build.Dense([.. sags, -forces.Sum(), -unsupported.MomentRight[^1]]);
        var unknowns = system.Solve(rightSide).ToArray();
        var reactions = unknowns[..^2];

        var withReactions = (double[])forces.Clone();
        for (var i = 0; i < supports.Length; i++)
        {
            withReactions[supports[i]] += reactions[i];
        }

        var bent = March(withReactions, couples, deflection: unknowns[^2], slope: unknowns[^1]);
        return bent with { Reactions = reactions };
    }

    // The unknowns are the reactions, and then the deflection and slope of the left end. The equations are one for the
    // deflection at each support, and then the balances of forces and of moments.
    private Matrix<double> Equations(double[] compliances)
    {
        var count = supports.Length;
        var matrix = Matrix<double>.Build.Dense(count + 2, count + 2);
        for (var i = 0; i < count; i++)
        {
            var unitForce = new double[x.Length];
            unitForce[supports[i]] = 1;
            var response = March(unitForce, new double[x.Length], 0, 0).Deflection;
            for (var j = 0; j < count; j++)
            {
                matrix[j, i] = response[supports[j]] + (i == j ? compliances[i] : 0);
            }

            matrix[i, count] = 1;
            matrix[i, count + 1] = x[supports[i]] - x[0];
            matrix[count, i] = 1;
            matrix[count + 1, i] = x[^1] - x[supports[i]];
        }

        return matrix;
    }

    /// <summary>Integrates E·I·w″ = M from the left end, given its deflection and slope.</summary>
    private Bending March(double[] forces, double[] couples, double deflection, double slope)
    {
        var bent = new Bending(
            [],
            new double[x.Length],
            new double[x.Length],
            new double[x.Length],
            new double[x.Length]
        );
        var shear = 0.0;
        var moment = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            bent.MomentLeft[i] = moment;
            bent.Slope[i] = slope;
            bent.Deflection[i] = deflection;
            shear += forces[i];
            moment += couples[i];
            bent.MomentRight[i] = moment;
            if (i < rigidity.Length)
            {
                var length = x[i + 1] - x[i];
                deflection += length * (slope + length * (moment / 2 + shear * length / 6) / rigidity[i]);
                slope += length * (moment + shear * length / 2) / rigidity[i];
                moment += shear * length;
            }
        }

        return bent;
    }
}
