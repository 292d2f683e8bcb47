--  A right program with most of what the checker knows.
with Ada.Text_IO; use Ada.Text_IO;

procedure Tour is
   type Colour is (Red, Green, Blue);
   type Light is (Red, Amber, Green);
   subtype Warm is Light range Red .. Amber;
   type Tally is array (Colour) of Natural;
   Stuck : exception;

   package Shapes is
      type Shape is tagged private;
      function Area (S : Shape) return Float;
      function "+" (Left, Right : Shape) return Shape;
      Unit : constant Shape;
   private
      type Shape is tagged record
         Width, Height : Float := 0.0;
      end record;
      Unit : constant Shape := (Width => 1.0, Height => 1.0);
   end Shapes;

   package body Shapes is
      function Area (S : Shape) return Float is (S.Width * S.Height);
      function "+" (Left, Right : Shape) return Shape is
      begin
         return Sum : Shape := Left do
            Sum.Width := Sum.Width + Right.Width;
         end return;
      end "+";
   end Shapes;
   use Shapes;

   generic
      type Item is private;
   procedure Swap (A, B : in out Item);
   procedure Swap (A, B : in out Item) is
      Kept : constant Item := A;
   begin
      A := B;
      B := Kept;
   end Swap;
   procedure Swap_Lights is new Swap (Item => Light);

   type Cell;
   type Tree is access Cell;
   type Cell (Is_Leaf : Boolean) is record
      case Is_Leaf is
         when True => Value : Integer;
         when False => Left, Right : Tree;
      end case;
   end record;

   task Clock is
      entry Tick (Times : Positive);
   end Clock;
   task body Clock is
   begin
      select
         accept Tick (Times : Positive) do
            Put_Line (Times'Image);
         end Tick;
      or
         terminate;
      end select;
   end Clock;

   function Next (C : Colour) return Colour is (if C = Blue then Red else Colour'Succ (C));
   function Next (L : Light) return Light is (case L is when Warm => Green, when Green => Red);

   Seen : Tally := (Red => 1, others => 0);
   Now, Before : Light := Next (Next (Red));
   Root : constant Tree := new Cell'(Is_Leaf => True, Value => 1);
   Both : constant Shape := Unit + Unit;
begin
   Rounds : for C in Seen'Range loop
      declare
         Now : constant Colour := Next (C => Green);
      begin
         exit Rounds when Now = C or else Tour.Now = Amber;
         Seen (Now) := Seen (C) + Root.Value;
      end;
   end loop Rounds;
   Swap_Lights (Now, Before);
   Clock.Tick (Times => 2);
   pragma Assert (for all N of Seen => N < 9);
   if Both.Area > 1.0 then
      goto Done;
   end if;
   raise Stuck with "too small";
   <<Done>>
   null;
exception
   when Stuck => New_Line;
end Tour;
