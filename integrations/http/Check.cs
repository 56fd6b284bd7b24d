// Checks a design over HTTP. It needs no package, so it also fits a CAD add-in on .NET Framework.
// There, add references to System.Net.Http and System.Runtime.Serialization.
//
//     Check.exe http://127.0.0.1:8451 120
//
// The arguments are the server's address and a torque in N·m. A token is read from the variable
// GEARGATE_TOKEN. The exit status is 0 for a pass or a caution, 1 for a failure, and 2 if nothing
// was checked.

using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Threading.Tasks;

// Declare the fields that you use; GET /openapi.json lists them all. An optional input is nullable
// and has EmitDefaultValue = false, so that an empty box is left out and is not sent as zero.
[DataContract] public class Segment
{
    [DataMember] public double? torqueNm, durationS, speedRpm;
}

[DataContract] public class DutyCycle { [DataMember] public Segment[] segments; }

[DataContract] public class Design
{
    [DataMember] public string model;
    [DataMember] public DutyCycle dutyCycle;
    [DataMember(EmitDefaultValue = false)] public double? requiredLifeH;
}

[DataContract] public class Request { [DataMember] public Design design; }

[DataContract] public class Check { [DataMember] public string ruleId, field, message; }

[DataContract] public class Report
{
    [DataMember] public string verdict;
    // The server leaves out a list that is empty, which makes it null here.
    [DataMember] public Check[] violations, cautions, @unchecked;
}

// An answer has a report, and an error has a message.
[DataContract] public class Answer
{
    [DataMember] public Report report;
    [DataMember] public string message;
}

public static class Geargate
{
    static readonly HttpClient Http = new HttpClient { Timeout = TimeSpan.FromSeconds(30) };

    // Returns the report on a design, and throws if there is none.
    public static async Task<Report> Validate(string server, Design design, string token)
    {
        var url = server.TrimEnd('/') + "/geargate.v1.ValidationService/ValidateDesign";
        using (var json = new MemoryStream())
        using (var request = new HttpRequestMessage(HttpMethod.Post, url))
        {
            new DataContractJsonSerializer(typeof(Request))
                .WriteObject(json, new Request { design = design });
            request.Content = new ByteArrayContent(json.ToArray());
            request.Content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
            if (!string.IsNullOrEmpty(token))
                request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
            using (var response = await Http.SendAsync(request).ConfigureAwait(false))
            {
                var body = await response.Content.ReadAsStreamAsync().ConfigureAwait(false);
                var answer = (Answer)new DataContractJsonSerializer(typeof(Answer)).ReadObject(body);
                if (!response.IsSuccessStatusCode || answer.report == null)
                    throw new HttpRequestException(answer.message ?? response.ReasonPhrase);
                return answer.report;
            }
        }
    }

    public static int Main(string[] args)
    {
        var torque = double.Parse(args[1], CultureInfo.InvariantCulture);
        var run = new Segment { torqueNm = torque, durationS = 1.5, speedRpm = 10 };
        var cycle = new DutyCycle { segments = new[] { run } };
        var design = new Design { model = "HPG-20A-33", dutyCycle = cycle };
        Report report;
        try
        {
            var token = Environment.GetEnvironmentVariable("GEARGATE_TOKEN");
            report = Validate(args[0], design, token).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            Console.Error.WriteLine("Not checked. " + error.Message);
            return 2;
        }
        var none = new Check[0];
        Console.WriteLine($"{report.verdict}, with {(report.@unchecked ?? none).Length} rules unchecked");
        foreach (var check in (report.violations ?? none).Concat(report.cautions ?? none))
            Console.WriteLine($"{check.ruleId}: {check.message}");
        return report.verdict == "VERDICT_PASS" || report.verdict == "VERDICT_CAUTION" ? 0 : 1;
    }
}
