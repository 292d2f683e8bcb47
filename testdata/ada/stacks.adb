--  A bounded stack, and a program that tries it.

with Ada.Text_IO; use Ada.Text_IO;

procedure Stacks is
   Capacity : constant := 16#10#;
   Growth   : constant := 1.5E+0;

   type Index is range 0 .. Capacity;
   type Contents is array (Index range 1 .. Index'Last) of Character;

   Items : Contents := (others => Character'('?'));
   Top   : Index := Index'First;

   Overflow : exception;

   procedure Push (Item : in Character) is
   begin
      if Top = Items'Last then
         raise Overflow;  --  the caller decides what to do
      end if;
      Top := Top + 1;
      Items (Top) := Item;
   end Push;

   function Pop return Character is
   begin
      Top := Top - 1;
      return Items (Top + 1);
   end Pop;

begin
   for Letter in Character range 'a' .. 'e' loop
      Push (Letter);
   end loop;
   while Top /= 0 loop
      case Pop is
         when 'a' | 'e' => Put_Line ("a ""vowel""");
         when others    => Put_Line (Float'Image (Growth ** 2));
      end case;
   end loop;
exception
   when Overflow =>
      Put_Line ("full at" & Index'Image (Top));
end Stacks;
