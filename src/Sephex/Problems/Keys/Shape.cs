namespace Sephex.Problems.Keys;

/// <summary>What may stand under a key. Each shape says which type of property keeps it.</summary>
internal abstract class Shape
{
    /// <summary>The keys below it, be they its own or those of its items; null when there are none.</summary>
    public virtual Section? InnerSection => null;

    /// <summary>The number that it is or holds, which gives it its unit; null when there is none.</summary>
    public virtual Quantity? InnerQuantity => null;

    /// <summary>Whether a property's value is of this shape.</summary>
    public abstract bool Describes(object value);
}

/// <summary>A number, kept as a <c>double</c> in the bare unit of its measure.</summary>
internal sealed class Quantity(Measure measure, Allowed range) : Shape
{
    public static readonly Quantity Temperature = new(Measure.Temperature, Allowed.Temperature);

    public Measure Measure => measure;

    public Allowed Range => range;

    /// <summary>Whether it belongs to one component, whose molar mass lets it be given by moles.</summary>
    public bool MayBeMolar { get; init; }

    /// <summary>For the schema: whether editors ask for a bare number, and hold it to its range.</summary>
    public bool IsBare { get; init; }

    public override Quantity InnerQuantity => this;

    public override bool Describes(object value) => value is double;
}

/// <summary>A number, <c>{min: …, max: …}</c> or <c>{}</c>, kept as <see cref="Bounds"/>.</summary>
internal sealed class Amount(Quantity end) : Shape
{
    public const string Min = "min";

    public const string Max = "max";

    /// <summary>What each end is.</summary>
    public Quantity End => end;

    public override Quantity InnerQuantity => end;

    public override bool Describes(object value) => value is Bounds;
}

/// <summary>A count or a code, kept as an <c>int</c>.</summary>
internal sealed class WholeNumber(int least = int.MinValue, int most = int.MaxValue) : Shape
{
    public int Least => least;

    public int Most => most;

    public override bool Describes(object value) => value is int;
}

/// <summary>A name or a free text, kept as a <c>string</c>.</summary>
internal sealed class Label : Shape
{
    public override bool Describes(object value) => value is string;
}

/// <summary>True or false, kept as a <c>bool</c>.</summary>
internal sealed class Flag : Shape
{
    public override bool Describes(object value) => value is bool;
}

/// <summary>One of a few words, kept as what it stands for: usually a member of an enumeration.</summary>
internal sealed class Choice(params (string Word, object Meaning)[] options) : Shape
{
    public (string Word, object Meaning)[] Options => options;

    public IEnumerable<string> Words => options.Select(option => option.Word);

    public bool Knows(string word) => Words.Contains(word.Trim(), StringComparer.OrdinalIgnoreCase);

    public string WordFor(object meaning) => options.First(option => option.Meaning.Equals(meaning)).Word;

    public override bool Describes(object value) => options.Any(option => option.Meaning.Equals(value));
}

/// <summary>
/// One of several shapes, such as a number or a section, or a word or a list. Its key has the type <c>object</c>, and
/// tells the values apart when it sets them. What fits no shape is judged as the first that is not a choice.
/// </summary>
internal sealed class Either(params Shape[] shapes) : Shape
{
    public Shape[] Shapes => shapes;

    public override Section? InnerSection => Array.Find(shapes, shape => shape.InnerSection is not null)?.InnerSection;

    public override Quantity? InnerQuantity =>
        Array.Find(shapes, shape => shape.InnerQuantity is not null)?.InnerQuantity;

    public Shape ShapeOf(object value) => shapes.First(shape => shape.Describes(value));

    public override bool Describes(object value) => shapes.Any(shape => shape.Describes(value));
}
