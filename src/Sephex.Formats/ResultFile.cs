using System.Text;
using Sephex.Analysis;
using Sephex.Formats.Documents;
using Sephex.Formats.Results;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Retrofit;
using Sephex.Synthesis;

namespace Sephex.Formats;

/// <summary>Reads and writes results as JSON.</summary>
public static class ResultFile
{
    /// <summary>A network as a result file, which <see cref="Parse"/> reads back.</summary>
    public static string ToJson(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return Encoding.UTF8.GetString(JsonOutput.Write(json => new ResultWriter(json).Write(network)));
    }

    /// <summary>Energy targets with their problem table.</summary>
    public static string TargetsToJson(EnergyTargets targets)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return TargetsWriter.ToJson(targets);
    }

    /// <summary>The same, with a scan of the minimum approach.</summary>
    public static string TargetsToJson(EnergyTargets targets, ApproachScan scan)
    {
        ArgumentNullException.ThrowIfNull(targets);
        ArgumentNullException.ThrowIfNull(scan);
        return TargetsWriter.ToJson(targets, scan);
    }

    /// <summary>What an existing network does, with each exchanger's heat across the pinch.</summary>
    public static string RatingToJson(Rating rating)
    {
        ArgumentNullException.ThrowIfNull(rating);
        return ExistingWriter.ToJson(rating);
    }

    /// <summary>
    /// The base and the steps of a retrofit. Each network in it is a result that <see cref="Parse"/> reads.
    /// </summary>
    public static string RetrofitToJson(RetrofitPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return ExistingWriter.ToJson(plan);
    }

    /// <summary>A mixture's bubble and dew points and its azeotropes.</summary>
    public static string EquilibriumToJson(Equilibrium equilibrium)
    {
        ArgumentNullException.ThrowIfNull(equilibrium);
        return Encoding.UTF8.GetString(JsonOutput.Write(json => new EquilibriumWriter(json).Write(equilibrium)));
    }

    /// <summary>Reads a result file. Whether the network is right is for <see cref="Verifier"/> to say.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read or is no result.</exception>
    public static Network Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        byte[] bytes = InputFile.ReadBytes(path, InputLimits.ResultMegabytes);
        return ResultBinder.Read(InputFile.Decode(bytes, path), path);
    }

    /// <summary>Reads a result from JSON text.</summary>
    /// <exception cref="InvalidInputException">The text is no result.</exception>
    public static Network Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return ResultBinder.Read(json, "text");
    }
}
