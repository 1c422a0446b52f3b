namespace BearingAdvisor.Shafts;

/// <summary>Moment and torque jump at a node, so they are kept for each of its sides, numbered from the left.</summary>
internal static class NodeSides
{
    public static int LeftOf(int node) => 2 * node;

    public static int RightOf(int node) => 2 * node + 1;

    public static int NodeOf(int side) => side / 2;

    public static bool IsLeft(int side) => side % 2 == 0;

    /// <summary>The piece between two nodes that the side belongs to. The shaft's two outer sides have none.</summary>
    public static int PieceOf(int side) => (side - 1) / 2;
}
