"""Makes certificates for tests, all for the name localhost."""

from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

PEM, PKCS8 = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
DAY = timedelta(days=1)


def issue(folder, name, issuer, starts=-DAY, ends=90 * DAY, authority=False):
    """Write NAME.pem and NAME.key. The issuer is NAME itself, or one that is in the folder."""
    key = signer = ec.generate_private_key(ec.SECP256R1())
    if issuer != name:
        signer = serialization.load_pem_private_key((folder / f"{issuer}.key").read_bytes(), None)
    now = datetime.now(UTC)
    certificate = (
        x509.CertificateBuilder(
            x509.Name.from_rfc4514_string(f"CN={issuer}"),
            x509.Name.from_rfc4514_string(f"CN={name}"),
            key.public_key(),
            x509.random_serial_number(),
            now + starts,
            now + ends,
        )
        .add_extension(x509.BasicConstraints(authority or name == issuer, None), critical=True)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(signer, hashes.SHA256())
    )
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(PEM))
    (folder / f"{name}.key").write_bytes(
        key.private_bytes(PEM, PKCS8, serialization.NoEncryption())
    )
    return key
