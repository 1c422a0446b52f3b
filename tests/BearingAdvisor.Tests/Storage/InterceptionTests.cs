using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using BearingAdvisor.Storage;

// The tests reach into the databases with plain Dapper.
[module: Dapper.DapperAot(false)]

namespace BearingAdvisor.Tests.Storage;

public sealed class InterceptionTests
{
    // A call that Dapper.AOT cannot intercept still works, but generates code at every start.
    [Fact]
    public void NoQueryIsLeftToDapperAtRunTime()
    {
        using var file = new PEReader(File.OpenRead(typeof(Catalog).Assembly.Location));
        var metadata = file.GetMetadataReader();

        var usedTypes = metadata.TypeReferences.Select(type =>
            metadata.GetString(metadata.GetTypeReference(type).Name)
        );

        Assert.Contains("RowFactory`1", usedTypes);
        Assert.DoesNotContain(nameof(Dapper.SqlMapper), usedTypes);
    }
}
