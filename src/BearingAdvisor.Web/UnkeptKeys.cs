using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace BearingAdvisor.Web;

/// <summary>Keys that die with the server. With no store named, ASP.NET Core makes a folder outside the home.</summary>
internal sealed class UnkeptKeys : IXmlRepository
{
    private readonly ConcurrentQueue<XElement> keys = [];

    public IReadOnlyCollection<XElement> GetAllElements() => keys.ToArray();

    public void StoreElement(XElement element, string friendlyName) => keys.Enqueue(element);
}
