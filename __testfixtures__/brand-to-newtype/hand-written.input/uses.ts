import { assertSlug, brand, type Cents, type Email, isEmail, type Point, type UserId } from './brands.js';
import { ada, admin, big, bytes, ids, nobody, origin, price, ref, root, type User, users } from './values.js';

const shout = (text: string) => text.toUpperCase();
const greet = (id: UserId) => `hello ${id}`;
const store = (row: { id: string; balance: number }) => row.id + row.balance;
const sortInPlace = (texts: string[]) => void texts.sort();
const same = <T>(a: T, b: T) => a === b;

export function passing() {
    const text: string = ada; // widened on purpose
    const id = root;
    sortInPlace(ids);
    return [
        text,
        shout(/* who */ ada),
        shout(nobody ?? 'nobody'),
        greet(admin),
        shout(admin),
        shout(ref),
        store({ id, balance: price }),
        users.map((user) => store(user)),
        users.map((user) => store({ ...user, balance: 1 })),
        ids.map(shout),
        ids,
        same(ada, 'ada' + ''),
        Math.max(...users.map((user) => user.balance)),
        new Date(price).toISOString(),
        (ada as string).length,
    ];
}

export async function returning(): Promise<string> {
    return Promise.resolve(ada);
}

export function members(user?: User) {
    const [first] = ada;
    bytes[0] = 7;
    return [first, ada.length, ada[0], user?.id.length, user?.manager?.slice(1), price.toString(16), [...bytes]];
}

export function arithmetic() {
    let total = 0;
    let count = price;
    total += price;
    count++;
    return [total, count, price * 2, (price + price) as Cents, -price, -big + 1n > 0n, price > 3, price <= count];
}

export function comparing(input: UserId | Date | number) {
    switch (ada) {
        case 'ada':
            break;
        default:
            return [];
    }
    if (!root) return [root];
    const kind = typeof input === 'string' ? greet(input) : typeof input === 'number' ? input + 1 : input.getTime();
    return [kind, ada === 'ada', ada === root, ada === admin, typeof ada === 'string', root || 'none'];
}

export function keys() {
    const balances: Record<UserId, Cents> = { [ada]: price };
    const seen: { [id: UserId]: boolean } = {};
    const byId = new Map<UserId, number>([[ada, 1]]);
    seen[root] = true;
    return [balances[ada], ada in balances, Object.keys(seen) as UserId[], byId.get(ada)];
}

const length = ({ x, y }: Point) => Math.hypot(x, y);

export function objects() {
    const { x } = origin;
    const moved: Point = { ...origin, x: 3 };
    return [x, origin.y, moved, length(moved)];
}

export function guards(text: string) {
    assertSlug(text);
    const made: Email = brand<string, 'Email'>('a@b');
    const found: Email[] = ['c@d', 'e'].filter(isEmail);
    return [text, made.split('@'), found];
}

export function callbacks() {
    const latest = () => ada;
    const supply: () => string = latest;
    const listeners = new Set<(id: UserId) => string>([shout]);
    listeners.delete(shout);
    return [supply(), listeners.size, users.map(store)];
}
