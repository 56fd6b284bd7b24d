// A geargate client on @grpc/grpc-js. Fields have their snake_case names, as in `field` paths.

import { fileURLToPath } from "node:url";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

// Without `defaults`, what is absent stays undefined.
const protos = protoLoader.loadSync(["geargate/v1/validation_service.proto", "details.proto"], {
  includeDirs: [near("../../protos"), near(".")],
  keepCase: true,
  enums: String,
  longs: Number,
  arrays: true,
});
const { ValidationService } = grpc.loadPackageDefinition(protos).geargate.v1;

// No call has side effects, so any may be repeated.
const serviceConfig = {
  loadBalancingConfig: [{ round_robin: {} }],
  methodConfig: [
    {
      name: [{ service: "geargate.v1.ValidationService" }],
      retryPolicy: {
        maxAttempts: 5,
        initialBackoff: "0.1s",
        maxBackoff: "1s",
        backoffMultiplier: 2,
        retryableStatusCodes: ["UNAVAILABLE", "CANCELLED"],
      },
    },
  ],
};

/** The design could not be checked. Each of `problems` has a `field` and a `description`. */
export class BadDesign extends Error {
  constructor(message, problems) {
    super(message);
    this.problems = problems;
  }
}

/** Only these two verdicts let a design through. One that this code does not know fails it. */
export function accepted(report) {
  return report?.verdict === "VERDICT_PASS" || report?.verdict === "VERDICT_CAUTION";
}

export class Client {
  #stub;
  #metadata = new grpc.Metadata();

  /** `tls` turns TLS on; so does `ca`, a Buffer of the authorities to trust. */
  constructor(address, { tls, ca, token } = {}) {
    const secure = tls || ca;
    if (token !== undefined) {
      if (!secure) throw new Error("A token is sent only over TLS.");
      // gRPC's own complaint would quote the token.
      if (!/^[!-~]+$/.test(token)) throw new Error("A token is printable ASCII, without spaces.");
      this.#metadata.set("authorization", `Bearer ${token}`);
    }
    const credentials = secure ? grpc.credentials.createSsl(ca) : grpc.credentials.createInsecure();
    this.#stub = new ValidationService(address, credentials, {
      "grpc.service_config": JSON.stringify(serviceConfig),
    });
  }

  /** The report, whatever its verdict. Rejects with a BadDesign, or with gRPC's error. */
  async validate(design, seconds = 10) {
    const request = { design };
    refuseLosses(request);
    const options = { deadline: Date.now() + seconds * 1000 };
    return new Promise((resolve, reject) => {
      this.#stub.ValidateDesign(request, this.#metadata, options, (error, response) => {
        if (error) reject(explained(error));
        else resolve(response.report);
      });
    });
  }

  close() {
    this.#stub.close();
  }
}

// The encoder drops a misspelt key or enum value and turns "" into 0, all without a word. The
// server would never know, and could pass the design. So see what comes back out of the bytes.
function refuseLosses(request) {
  const { requestSerialize, requestDeserialize } = ValidationService.service.ValidateDesign;
  const sent = requestDeserialize(requestSerialize(request));
  const problems = [...losses(request.design, sent.design, "design")];
  if (problems.length) throw new BadDesign("The design does not fit the protos.", problems);
}

function* losses(given, sent, field) {
  const isList = Array.isArray(given);
  if (given instanceof Object && sent instanceof Object && isList === Array.isArray(sent)) {
    for (const [key, value] of Object.entries(given)) {
      yield* losses(value, sent[key], isList ? `${field}[${key}]` : `${field}.${key}`);
    }
  } else if (!Object.is(given, sent)) {
    yield { field, description: "is not a field, or cannot hold this value. See design.proto." };
  }
}

function explained(error) {
  const [status] = error.metadata?.get("grpc-status-details-bin") ?? [];
  const details = status ? protos["details.Status"].deserialize(status).details : [];
  const detail = details.find(({ type_url }) => type_url.endsWith("/google.rpc.BadRequest"));
  if (!detail) return error;
  const { field_violations } = protos["details.BadRequest"].deserialize(detail.value);
  return new BadDesign(error.details, field_violations);
}
