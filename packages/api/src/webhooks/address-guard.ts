import { lookup } from "node:dns";
import { BlockList, isIP, type LookupFunction } from "node:net";

/** What IANA's special-purpose registry keeps off the internet, with multicast and class E. */
const RESERVED_V4 = [
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.0.2.0/24",
  "192.88.99.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "198.51.100.0/24",
  "203.0.113.0/24",
  "224.0.0.0/3",
];

/** Inside global unicast: protocol assignments such as Teredo, documentation, and 6to4. */
const RESERVED_V6 = ["2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20"];

/** Where a host with only IPv6 finds the IPv4 internet. The last 32 bits are the address. */
const NAT64 = "64:ff9b::";

function listOf(family: "ipv4" | "ipv6", subnets: string[], bitsBefore = 0): BlockList {
  const list = new BlockList();
  for (const [address = "", bits] of subnets.map((subnet) => subnet.split("/"))) {
    list.addSubnet(address, bitsBefore + Number(bits), family);
  }
  return list;
}

const reservedV4 = listOf("ipv4", RESERVED_V4);
const reservedV6 = listOf("ipv6", RESERVED_V6);
const routedV6 = listOf("ipv6", ["2000::/3", `${NAT64}/96`]);
const translatedV4 = listOf(
  "ipv6",
  RESERVED_V4.map((subnet) => NAT64 + subnet),
  96,
);

/**
 * Whether `address` is an IP address on the public internet. IPv6 must be in a routed range, which
 * leaves out loopback, link-local, unique-local and every mapped form of IPv4.
 */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !reservedV4.check(address, "ipv4");
  const isIn = (list: BlockList): boolean => list.check(address, "ipv6");
  return isIP(address) === 6 && isIn(routedV6) && !isIn(reservedV6) && !isIn(translatedV4);
}

/** Whether the host of `url` is written as an IP address that is not public. It gets no lookup. */
export function namesPrivateAddress(url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return isIP(host) !== 0 && !isPublicAddress(host);
}

/** The `code` of the error for a name that has no public address. */
export const NO_PUBLIC_ADDRESS = "ENOPUBLICADDRESS";

/**
 * Resolves a name to its public addresses alone. The socket connects to what this returns, so a
 * name cannot pass the check with one address and then be dialled at another.
 */
export const lookupPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    const addresses = error ? [] : found.filter(({ address }) => isPublicAddress(address));
    const [first] = addresses;
    if (!first) {
      const refusal = Object.assign(new Error("No public address"), { code: NO_PUBLIC_ADDRESS });
      callback(error ?? refusal, []);
    } else if (options.all) callback(null, addresses);
    else callback(null, first.address, first.family);
  });
};
